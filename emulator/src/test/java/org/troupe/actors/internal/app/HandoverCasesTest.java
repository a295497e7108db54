package org.troupe.actors.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.result.RunResult.Handovers;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * One consumer's first hand-over, at time 0 of the comments, which are in milliseconds.
 *
 * <pre>
 * C0 - - -&gt;
 * R0 -5ms- R1 -5ms- R2 -20ms- source
 * </pre>
 */
class HandoverCasesTest {
  private static final String LINE =
      """
      topology { generator = path, routers = 3, consumers = [R0], sources = [R2] }
      links { delay = 5ms, source.delay = 20ms }
      workload.mobility.every = 1000s
      strategy = lce
      """;
  private static final long LEAVES_AT = leavesAt();

  @TempDir private Path folder;

  private static long leavesAt() {
    return Runs.plan(LINE).context().itineraries().first(3).until();
  }

  /** One measured request for each time. */
  private RunResult run(String settings, int... millis) throws IOException {
    StringBuilder rows = new StringBuilder("time,name\n0,/warm-up\n");
    for (int time : millis) {
      rows.append(BigDecimal.valueOf(LEAVES_AT + time * Nanos.MILLISECOND, 9) + ",/" + time + "\n");
    }
    Path trace = Files.writeString(folder.resolve("requests.csv"), rows);
    return Runs.checked(Runs.plan(LINE + settings, "workload.trace=" + trace, "workload.warmup=1"));
  }

  @Test
  void theSecondInterestHitsWhatTheFirstLeftInAStore() throws IOException {
    // The Data passes R1 at 45 and finds nobody at R0 at 50, when the consumer asks at R1.
    RunResult result = run("", -10, 1000);
    assertThat(result.handovers()).isEqualTo(new Handovers(1, 0, 25, 1, 1, 1, 1, 0, 60));
    assertThat(result.retransmissions()).isOne();
    assertThat(result.cacheHits()).isOne();
    // The later request starts at R1.
    assertThat(result.latencyMs().mean()).isEqualTo((60 + 50) / 2.0);
    assertThat(result.hitDistance()).isEqualTo((1 + 3) / 2.0);
    assertThat(result.pathStretch()).isCloseTo((1 / 3.0 + 1) / 2, Offset.offset(1e-6));
    assertThat(result.topology()).isEqualTo(new RunResult.Topology(3, 1, 1, 4));
  }

  @ParameterizedTest
  @CsvSource({
    // To the source and back from R1.
    "strategy = none, 110",
    "'strategy = none, interest.retries = 0', 110",
    // It meets the first Interest's entry at R1, and shares the Data that passes at 45.
    "workload.mobility.gap = 10ms, 55",
    "workload.mobility.gap = 0s, 55",
    // The run goes on through a gap that is longer than all time-outs.
    "'strategy = none, workload.mobility.gap = 100s', 100060"
  })
  void withoutACopyTheSourceAnswers(String settings, double latency) throws IOException {
    RunResult result = run(settings, -10);
    assertThat(result.sourceHits()).isOne();
    assertThat(result.latencyMs().mean()).isEqualTo(latency);
    assertThat(result.handovers().interruptedLatencyMs()).isEqualTo(latency);
    assertThat(result.handovers().resent()).isOne();
  }

  @ParameterizedTest
  @CsvSource({"-61, 0, 0, 60", "0, 1, 50, 100", "20, 1, 30, 80", "50, 0, 0, 50"})
  void aRequestInTheGapWaitsForItsEnd(int time, int delayed, double waited, double latency)
      throws IOException {
    RunResult result = run("", time);
    assertThat(result.latencyMs().mean()).isEqualTo(latency);
    assertThat(result.handovers().delayed()).isEqualTo(delayed);
    assertThat(result.handovers().waitMs()).isEqualTo(waited);
    assertThat(result.retransmissions()).isZero();
    assertThat(result.handovers().interrupted()).isZero();
  }

  @Test
  void aDownloadGoesOnWithTheSegmentsThatItLacks() throws IOException {
    // Two segments come at -10. The next two are lost, and hit at R1 at 50. The last take 50 more.
    RunResult result =
        run("workload { object-size = 6000, segment-size = 1000 }, transport.window = 2", -70);
    assertThat(result.satisfied()).isEqualTo(6);
    assertThat(result.objects().downloadMs().mean()).isEqualTo(70 + 50 + 50);
    assertThat(result.handovers().resent()).isEqualTo(2);
    assertThat(result.handovers().interruptedHits()).isEqualTo(2);
    assertThat(result.sourceLoad().values()).containsExactly(6L);
  }

  @Test
  void aConsumerEscapesACrashedRouter() throws IOException {
    RunResult result = run("faults = [{ at = 1s, crash = \"router:R0\" }]", -1000);
    assertThat(result.latencyMs().mean()).isEqualTo(1000 + 50 + 50);
    assertThat(result.handovers().lostData()).isZero();
  }

  @Test
  void triesThatTimedOutStayUsedUp() throws IOException {
    // Tries at -6000 and -2000, and the second again at 50. The last two follow at 4050 and 8050.
    RunResult result =
        run("faults = [{ at = 1s, crash = \"router:R1\" }], routing.reconvergence = never", -6000);
    assertThat(result.retransmissions()).isEqualTo(3 + 1);
    assertThat(result.handovers().interruptedFailed()).isOne();
  }
}
