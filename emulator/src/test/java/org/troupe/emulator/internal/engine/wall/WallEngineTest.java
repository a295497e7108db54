package org.troupe.emulator.internal.engine.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.troupe.actors.internal.packet.Packet;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.emulator.internal.engine.common.ActorFactory;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Emulation;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.emulator.internal.run.driver.RunListener;
import org.troupe.emulator.internal.run.driver.RunView;
import org.troupe.monitoring.internal.result.RunResult;

/** None of these depends on how fast the machine is. */
class WallEngineTest {
  private static final String LINE =
      """
      clock = wall, strategy = none
      topology { generator = path, routers = 3, consumers = [R0], sources = [R2] }
      workload { warmup = 0, requests = 200, rate = 200, alpha = 0, catalog = 1000000 }
      links.delay = 5ms
      """;

  private static final String BUSY =
      """
      clock = wall, speed = 20, topology.routers = 24
      workload { warmup = 0, requests = 4000, rate = 500, catalog = 300 }
      """;

  /** Checked, and on more threads than most machines would choose. */
  private static RunResult onFourThreads(Plan plan, RunListener listener) {
    return Emulation.run(
        plan,
        RunOptions.onThreads(4)
            .checked("this test")
            .with(listener)
            .onEngine(traced -> new WallEngine(new ActorFactory(traced), 4, RemoteNodes.NONE)));
  }

  @Test
  void aPacketIsNeverEarlyAndSpeedScalesTime() {
    RunResult result = Runs.run(LINE, "speed=4");

    // Four crossings of 5 ms, each of which may show 0.2 ms of lateness, as may the request.
    assertThat(result.satisfied()).isEqualTo(200);
    assertThat(result.latencyDistribution().get(0).latencyMs()).isGreaterThanOrEqualTo(20);
    assertThat(result.latencyMs().p50()).isLessThan(21.1);
    assertThat(result.timing().runS()).isGreaterThanOrEqualTo(result.durationS() / 4);
    assertThat(result.timing().latenessMs().p50()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"links.delay=0", "links.delay=1us", "links.bandwidth=50Mbps"})
  void linksKeepTheirPacketsInOrder(String links) {
    Map<Packet, Observation.Sent> sendings = new IdentityHashMap<>();
    Map<Integer, List<Packet>> sent = new HashMap<>();
    Map<Integer, List<Packet>> received = new HashMap<>();
    RunListener tap =
        new RunListener() {
          @Override
          public void onObservations(List<Observation> observations) {
            for (Observation seen : observations) {
              if (seen instanceof Observation.Sent one) {
                sendings.put(one.packet(), one);
                sent.computeIfAbsent(one.face(), face -> new ArrayList<>()).add(one.packet());
              } else if (seen instanceof Observation.Received one) {
                int face = sendings.get(one.packet()).face();
                received.computeIfAbsent(face, key -> new ArrayList<>()).add(one.packet());
              }
            }
          }
        };

    onFourThreads(Runs.plan(LINE, links, "workload.rate=50000", "workload.requests=2000"), tap);

    assertThat(sent).hasSize(8);
    assertThat(received).isEqualTo(sent);
  }

  @Test
  void agreesWithTheVirtualClock() {
    RunResult wall = onFourThreads(Runs.plan(BUSY), new RunListener() {});
    RunResult virtual = Runs.run(BUSY, "clock=virtual");

    assertThat(wall.satisfied()).isEqualTo(4000);
    assertThat(wall.retransmissions()).isZero();
    assertThat(wall.elections()).isEmpty();
    assertThat(wall.hitRatio()).isCloseTo(virtual.hitRatio(), within(0.04));
  }

  @Test
  void faultsAndLossBreakNoInvariant() {
    Plan plan =
        Runs.plan(
            BUSY,
            "links.loss=0.002",
            "interest.lifetime=1s",
            "faults=[{at=1s, crash=\"leader:*\", for=3s}]",
            "random-faults.links={mttf=10s, mttr=1s}",
            "random-faults.routers={mttf=30s, mttr=1s}");

    RunResult result = onFourThreads(plan, new RunListener() {});

    assertThat(result.requests()).isEqualTo(4000);
    assertThat(result.elections()).isNotEmpty();
    assertThat(result.drops().get("link_down")).isPositive();
    assertThat(result.faults()).anyMatch(fault -> fault.atS() == 1);
  }

  @Test
  void aRunThatCannotKeepUpSaysSoAndHoldsNoMoreThanOneThatCan() {
    LongSummaryStatistics open = new LongSummaryStatistics();
    RunListener meter =
        new RunListener() {
          @Override
          public void onProgress(RunView run) {
            open.accept(run.read(false).tally().total().outstanding());
          }
        };
    // All requests are due within a microsecond of real time; 40 are open at a time on average.
    Plan plan = Runs.plan(LINE, "speed=1e7", "workload.rate=2000", "workload.requests=6000");

    RunResult result = Emulation.run(plan, RunOptions.onThreads(2).with(meter));

    assertThat(result.timing().latenessMs().keptUp()).isFalse();
    assertThat(open.getMax()).isLessThan(100);
    assertThat(result.satisfied()).isEqualTo(6000);
    assertThat(result.retransmissions()).isZero();
  }
}
