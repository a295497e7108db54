package org.troupe.emulator.internal.engine.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.emulator.internal.run.WorkedCase;
import org.troupe.monitoring.internal.result.RunResult;

class LinksUnderLoadTest {
  /** Data takes 1 ms to send, and an Interest a thousandth of that. */
  private static final String ONE_LINK =
      """
      topology { generator = path, routers = 2, consumers = [R0], sources = [R1] }
      links { delay = 0ms, bandwidth = 8Mbps }
      packets { interest = 1, data = 50 }
      workload.object-size = 950
      strategy = none
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.8})
  void queueingDelayIsThatOfMd1(double load) {
    RunResult result =
        Runs.run(
            ONE_LINK,
            "workload.rate=" + 1000 * load,
            "workload.alpha=0",
            "workload.catalog=200000",
            "workload.warmup=1000",
            "workload.requests=300000");

    double queueing = result.latencyMs().mean() - 1.001;
    assertThat(queueing).isCloseTo(load / (2 * (1 - load)), withinPercentage(3));
  }

  @Test
  void aFullQueueDropsItsTail() {
    String hocon = ONE_LINK + "links.queue = 2\ninterest.retries = 0";
    RunResult result =
        Runs.checked(
            WorkedCase.plan(
                folder,
                hocon,
                "0,C0,a",
                "0.0001,C0,b",
                "0.0002,C0,c",
                "0.0003,C0,d",
                "0.0004,C0,e"));

    // One is being sent and two wait; the third leaves at 3.001 ms.
    assertThat(result.drops()).containsEntry("queue_full", 2L);
    assertThat(result.failed()).isEqualTo(2);
    assertThat(result.latencyMs().max()).isEqualTo(2.801);
  }

  @Test
  void lossTakesItsShareOfEveryKindOfPacket() {
    RunResult result =
        Runs.run(
            WorkedCase.line(12),
            "links.loss=0.05",
            "links.access.loss=0.05",
            "workload.warmup=0",
            "workload.requests=4000");

    assertThat(result.messages().control()).isGreaterThan(result.messages().total() / 4);
    assertThat((double) result.drops().get("loss") / result.messages().total())
        .isCloseTo(0.05, withinPercentage(6));
  }

  /** The direct link takes 10 ms and the detour 20 ms; routes follow a change after 1 s. */
  @Test
  void trafficTakesTheDetourAfterTheStatedDelayAndReturns() {
    String triangle =
        """
        topology { generator = ring, routers = 3, consumers = [R0], sources = [R2] }
        links.delay = 10ms
        strategy = none
        interest.retries = 0
        faults = [{ at = 5s, cut = [R0, R2], for = 10s }]
        """;
    Runs.Traced run =
        Runs.traced(
            WorkedCase.plan(
                folder,
                triangle,
                "0,C0,a",
                "4.97,C0,b",
                "5.999,C0,c",
                "6,C0,d",
                "15.999,C0,e",
                "16,C0,f"));

    assertThat(run.all(Observation.RequestEnded.class))
        .extracting(
            ended ->
                ended.request()
                    + ":"
                    + (ended.satisfied()
                        ? (ended.time() - ended.firstSentAt()) / 1_000_000
                        : "lost"))
        .containsExactlyInAnyOrder("0:20", "1:20", "2:lost", "3:40", "4:40", "5:20");
  }
}
