package org.troupe.actors.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.troupe.emulator.internal.engine.common.ActorFactory;
import org.troupe.emulator.internal.engine.wall.RemoteNodes;
import org.troupe.emulator.internal.engine.wall.WallEngine;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Emulation;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.ResultJson;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.workload.mobility.Itineraries;
import org.troupe.scenarios.internal.workload.mobility.Stay;

/** Whole runs in which consumers move. */
class MobilityTest {
  private static final String BUSY =
      """
      topology { routers = 24, consumers = [R2, R5, R9, R11, R14, R17, R20, R23] }
      workload { catalog = 300, rate = 500, warmup = 0, requests = 3000 }
      workload.mobility { every = 200ms, gap = 20ms }
      """;

  private static String withoutTiming(RunResult result) {
    String json = ResultJson.write(result);
    return json.substring(0, json.lastIndexOf("\"timing\""));
  }

  @Test
  void staysAreExponentialAndEachNeighbourIsAsLikely() {
    Plan plan = Runs.plan(BUSY, "topology={generator=ring, routers=6, consumers=[R0]}");
    Itineraries walks = plan.context().itineraries();
    Stay stay = walks.first(6);
    long attached = 0;
    int longerThanTheMean = 0;
    int[] steps = new int[6];
    for (int i = 0; i < 20_000; i++) {
      Stay next = walks.after(stay);
      assertThat(next.from() - stay.until()).isEqualTo(20 * Nanos.MILLISECOND);
      attached += stay.until() - stay.from();
      longerThanTheMean += stay.until() - stay.from() > 200 * Nanos.MILLISECOND ? 1 : 0;
      steps[
          Math.floorMod(
              plan.network().routerOf(next.node()) - plan.network().routerOf(stay.node()), 6)]++;
      stay = next;
    }
    assertThat(Nanos.toMillis(attached) / 20_000).isCloseTo(200, withinPercentage(3));
    assertThat(longerThanTheMean / 20_000.0).isCloseTo(1 / Math.E, withinPercentage(3));
    assertThat(steps[1]).isCloseTo(10_000, withinPercentage(3)).isEqualTo(20_000 - steps[5]);
  }

  @Test
  void movesFollowTheSeedAndNotTheScheme() {
    RunResult lce = Runs.run(BUSY, "strategy=lce");
    RunResult cpepc = Runs.run(BUSY);
    assertThat((double) lce.handovers().count())
        .isCloseTo(lce.topology().consumers() * lce.durationS() / 0.22, withinPercentage(15));
    assertThat(cpepc.handovers().count()).isEqualTo(lce.handovers().count());
    assertThat(cpepc.handovers().delayed()).isPositive().isEqualTo(lce.handovers().delayed());
    assertThat(Runs.run(BUSY, "seed=2").handovers().count()).isNotEqualTo(lce.handovers().count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpepc", "cpcache", "dc-based", "cl4m"})
  void untilSomebodyMovesNothingDiffers(String strategy) {
    String scenario =
        BUSY + "transport.timeout = adaptive, links.loss = 0.01, strategy = " + strategy;
    RunResult fixed = Runs.run(scenario, "workload.mobility.every=never");
    RunResult slow = Runs.run(scenario, "workload.mobility.every=10000d");
    assertThat(fixed.handovers()).isNull();
    assertThat(slow)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Double.compare(a, b) == 0, Double.class)
        .ignoringFields("handovers", "digest", "timing", "notes")
        .isEqualTo(fixed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "strategies.cpepc.search = summary",
        "workload.mobility.gap = 100us",
        "strategy = hash-routing, links.access.delay = 30ms",
        "workload { segment-size = 200, rate = 100, requests = 500 }\n"
            + "transport { window = cubic, timeout = adaptive }, links.access.bandwidth = 20Mbps",
        "forwarding { strategy = multicast, next-hops = 2 }, links.loss = 0.01\n"
            + "random-faults.routers { mttf = 20s, mttr = 1s }"
      })
  void threadsChangeNothing(String settings) {
    Plan plan = Runs.plan(BUSY + settings);
    RunResult alone = Runs.checked(plan);
    RunResult together = Runs.inParallel(plan, 3);
    assertThat(alone.handovers().interrupted()).isPositive();
    assertThat(together.timing().partitions()).isEqualTo(3);
    assertThat(withoutTiming(together)).isEqualTo(withoutTiming(alone));
  }

  @Test
  void withoutAGapARunStaysOnOneThread() {
    RunResult result = Runs.inParallel(Runs.plan(BUSY, "workload.mobility.gap=0s"), 3);
    assertThat(result.timing().partitions()).isOne();
    assertThat(result.satisfied()).isEqualTo(3000);
  }

  @Test
  void staysShorterThanAnyRoundTripEndInFailure() {
    RunResult result =
        Runs.checked(
            Runs.plan(
                BUSY + "strategy = none, links.source.delay = 1s, workload.requests = 20",
                "interest.lifetime=200ms",
                "workload.mobility.every=1ms"));
    assertThat(result.failed()).isEqualTo(20).isEqualTo(result.handovers().interruptedFailed());
  }

  @ParameterizedTest
  @CsvSource({"200ms, 20ms", "1ms, 0s"})
  void theWallClockAgrees(String every, String gap) {
    String scenario =
        BUSY + "strategy = lce, workload.mobility { every = %s, gap = %s }".formatted(every, gap);
    Plan plan = Runs.plan(scenario, "clock=wall", "speed=20", "workload.requests=1000");
    RunResult wall =
        Emulation.run(
            plan,
            RunOptions.onThreads(4)
                .checked("this test")
                .onEngine(traced -> new WallEngine(new ActorFactory(traced), 4, RemoteNodes.NONE)));
    RunResult virtual = Runs.run(scenario, "workload.requests=1000");
    assertThat(wall.requests()).isEqualTo(1000);
    assertThat((double) wall.handovers().count())
        .isCloseTo(virtual.handovers().count(), withinPercentage(3));
    assertThat(wall.failed()).isZero();
    assertThat((double) wall.handovers().resent())
        .isCloseTo(virtual.handovers().resent(), withinPercentage(40));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "workload.mobility.every = 5 | a time with a unit",
        "workload.mobility.every = 0s | from 1ms",
        "workload.mobility.gap = -1ms | workload.mobility.gap",
        "topology { generator = path, routers = 1, consumers = all } | nowhere to go"
      })
  void badInputIsNamed(String setting, String problem) {
    assertThatThrownBy(() -> Runs.plan(BUSY + setting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("test.conf", problem);
  }
}
