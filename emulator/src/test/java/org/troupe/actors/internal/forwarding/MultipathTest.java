package org.troupe.actors.internal.forwarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.troupe.monitoring.internal.counters.PacketKind.DATA;
import static org.troupe.monitoring.internal.counters.PacketKind.INTEREST;
import static org.troupe.monitoring.internal.counters.PacketKind.NACK;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.api.About;
import org.troupe.api.Deployment;
import org.troupe.api.Feature;
import org.troupe.api.Grade;
import org.troupe.api.Pending;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.plan.Planner;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.emulator.internal.run.WorkedCase;
import org.troupe.monitoring.internal.counters.DropCause;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.common.SetupCache;

/** What next hops, replicas and processing do beyond NFD's own cases. */
class MultipathTest {
  private static final String ALL = "forwarding.next-hops = all\nrouting.reconvergence = never\n";
  private static final String RING = "A B 10, B C 10, C P 10, A D 50, D P 50";
  private static final String CUT = "faults = [{ at = 1s, cut = [C, P] }]\n";

  @TempDir Path folder;

  @Test
  void aRouterThatHasANackTriesItsOtherNextHops() {
    SmallMapRun run = SmallMapRun.of(folder, RING, ALL + CUT, "0,C3,first", "2,C0,a");

    assertThat(run.sent(INTEREST, ".>."))
        .containsExactly("2000 A>B", "2010 B>C", "2040 A>D", "2090 D>P");
    assertThat(run.sent(NACK, ".*")).containsExactly("2020 C>B NO_ROUTE", "2030 B>A NO_ROUTE");
    assertThat(run.result().retransmissions()).isZero();
  }

  @Test
  void whatWasSentIntoACutGoesAnotherWayOnceTheCutIsDetected() {
    String hocon = ALL + CUT + "forwarding.detection = 300ms";

    SmallMapRun run = SmallMapRun.of(folder, RING, hocon, "0,C3,first", "1.1,C2,a");

    assertThat(run.sent(INTEREST, "C>B|D>P")).containsExactly("1300 C>B", "1370 D>P");
    assertThat(run.result().retransmissions()).isZero();
  }

  @Test
  void aRestoredLinkIsUsedAgain() {
    String hocon = ALL + "faults = [{ at = 1s, cut = [C, P], for = 1s }]";

    SmallMapRun run = SmallMapRun.of(folder, RING, hocon, "0,C3,first", "2.05,C2,a", "2.2,C2,b");

    assertThat(run.sent(INTEREST, "C>.")).containsExactly("2050 C>B", "2200 C>P");
  }

  @ParameterizedTest
  @CsvSource({
    "best-route, lce",
    "multicast, lce",
    "random, lce",
    "asf, lce",
    "best-route, cpepc",
    "best-route, hash-routing",
    "asf, network-gain"
  })
  void noRequestFailsAfterACutThatRoutesNeverLearnOf(String forwarding, String scheme) {
    String hocon =
        """
        topology { generator = ring, routers = 9, sources = [R0] }
        workload { catalog = 200, rate = 20, warmup = 0, requests = 600 }
        faults = [{ at = 5s, cut = [R1, R2] }]
        """
            + ALL;
    String[] chosen = {"forwarding.strategy=" + forwarding, "strategy=" + scheme};

    assertThat(Runs.checked(Runs.plan(hocon, chosen)).failed()).isZero();
    assertThat(Runs.run(hocon + "forwarding.next-hops = 1", chosen).failed()).isPositive();
  }

  /** Both Interests turn round at the cut's ends, and meet on the way. */
  @Test
  void interestsOnADetourDoNotJoinThoseThatComeTowardsThem() {
    SmallMapRun run =
        SmallMapRun.of(folder, RING, ALL + CUT, "0,C3,first", "2,C2,a", "2.005,C1,a", "2.012,C0,a");

    assertThat(run.result().satisfied()).isEqualTo(4);
    assertThat(run.result().retransmissions()).isZero();
  }

  @Test
  void aSteeredInterestGoesToTheSourceIfItsTargetIsOutOfReach() {
    String hocon =
        SmallMapRun.map(folder, "A B 10, B T 10, A P 10")
            + ALL
            + "faults = [{ at = 0s, crash = \"router:T\" }]";
    Function<Setup, Deployment> steerToT =
        setup ->
            router ->
                new Strategy() {
                  @Override
                  public void onMiss(Pending interest) {
                    if (router.id() == 0) {
                      interest.steer(2);
                    } else {
                      interest.forward();
                    }
                  }
                };
    Plan plan = WorkedCase.plan(folder, steerToT, hocon, "0,C3,first", "1,C0,a");

    SmallMapRun run = new SmallMapRun(plan, Runs.traced(plan));

    assertThat(run.sent(INTEREST, ".>.")).containsExactly("1000 A>B", "1020 A>P");
  }

  @Test
  void anInterestWithHopsLeftDoesNotJoinOneThatHasNone() {
    SmallMapRun run =
        SmallMapRun.of(
            folder, "A B 10, B P 10", "forwarding.hop-limit = 2", "0,C0,a", "0.015,C1,a");

    assertThat(run.sent(INTEREST, ".>.")).containsExactly("0 A>B", "15 B>P");
    assertThat(run.result().satisfied()).isEqualTo(2);
  }

  @Test
  void eachRouterTakesItsTimeForEachPacketInTurn() {
    SmallMapRun run =
        SmallMapRun.of(folder, "A P 10", "forwarding.processing = 2ms", "0,C0,a", "0.001,C0,b");

    assertThat(run.sent(INTEREST, "A>P")).containsExactly("2 A>P", "4 A>P");
    assertThat(run.sent(DATA, "P>A")).containsExactly("18 P>A", "20 P>A");
    assertThat(run.sent(DATA, "A>C0")).containsExactly("30 A>C0", "32 A>C0");
  }

  @Test
  void anOverloadedRouterDropsWhatItsQueueCannotHold() {
    String hocon = "forwarding { processing = 2ms, queue = 1 }, interest.retries = 0";

    SmallMapRun run = SmallMapRun.of(folder, "A P 10", hocon, "0,C0,a", "0,C0,b", "0,C0,c");

    assertThat(run.traced().all(Observation.Dropped.class))
        .extracting(Observation.Dropped::cause)
        .containsExactly(DropCause.OVERLOAD);
    assertThat(run.result().satisfied()).isEqualTo(2);
  }

  @Test
  void aCrashLosesTheQueue() {
    String hocon =
        "forwarding.processing = 100ms, interest.lifetime = 4s\n"
            + "faults = [{ at = 50ms, crash = \"router:A\", for = 1s }]";

    SmallMapRun run = SmallMapRun.of(folder, "A P 10", hocon, "0,C0,a", "0,C0,b");

    assertThat(run.sent(INTEREST, "A>P")).containsExactly("4100 A>P", "4200 A>P");
  }

  @Test
  void routesLeadToTheNearestReplica() {
    String links = "P A 10, A B 10, B Q 10, Q R 10";
    String hocon = "topology.sources = [P, Q, R]\nworkload.replicas = ";
    String[] requests = {"0,C1,/S0/a", "1,C2,/S0/b", "2,C4,/S0/c", "3,C1,/S1/d", "4,C1,/S2/e"};

    assertThat(SmallMapRun.of(folder, links, hocon + 2, requests).sent(INTEREST, ".>S."))
        .containsExactly("10 P>S0", "1010 Q>S1", "2010 Q>S1", "3020 Q>S1", "4010 P>S0");
    assertThat(SmallMapRun.of(folder, links, hocon + "all", requests).sent(INTEREST, ".>S."))
        .containsExactly("10 P>S0", "1010 Q>S1", "2000 R>S2", "3010 P>S0", "4010 P>S0");
  }

  @Test
  void moreReplicasThanSourcesAreRefused() {
    assertThatThrownBy(() -> Runs.plan("workload.replicas = 5"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("test.conf", "workload.replicas", "4 sources");
  }

  @Test
  void aSchemeRefusesAFeatureByName() {
    Scheme onePath =
        new Scheme() {
          @Override
          public About about() {
            return About.of("one-path", "A test's own", "None", Grade.ORIGINAL);
          }

          @Override
          public Deployment deploy(Setup setup) {
            return router -> new Strategy() {};
          }

          @Override
          public Set<Feature> unsupported() {
            return Set.of(Feature.MULTIPATH);
          }
        };
    Planner planner = new Planner(Runs.REGISTRY.with(onePath), new SetupCache());

    assertThat(planner.plan(Runs.scenario("strategy = one-path, workload.replicas = 2")))
        .isNotNull();
    assertThatThrownBy(() -> planner.plan(Runs.scenario("strategy = one-path\n" + ALL)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("test.conf", "one-path", "forwarding.next-hops");
  }

  @Test
  void aStrategyWithNothingToChooseFromIsPointedOut() {
    assertThat(Runs.plan("forwarding.strategy = asf").notes())
        .anyMatch(note -> note.contains("forwarding.next-hops"));
    assertThatThrownBy(() -> Runs.plan("forwarding.strategy = multicst"))
        .hasMessageContaining("did you mean multicast?");
    assertThatThrownBy(() -> Runs.plan("forwarding.strategies.asf.max-timeouts = 0"))
        .hasMessageContaining("forwarding.strategies.asf.max-timeouts must be");
  }
}
