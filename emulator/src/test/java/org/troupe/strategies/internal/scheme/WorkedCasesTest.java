package org.troupe.strategies.internal.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.troupe.strategies.internal.scheme.LineRuns.each;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.troupe.emulator.internal.run.Oracle;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.result.RunResult.CommunityAtStart;
import org.troupe.monitoring.internal.result.RunResult.RouterCounts;
import org.troupe.scenarios.BadInputException;

/** Each scheme's rule, on the map of {@link LineRuns}. Counts are listed from R0 on. */
class WorkedCasesTest {
  private static final String FOUR = "topology { routers = 4, sources = [R3] }\n";
  private static final int DRAWS = 4000;

  record Case(String scheme, String settings, String requests, String hits, String insertions) {}

  static final List<Case> CASES =
      List.of(
          new Case("none", "", "a a b c d e f g h i j k", "0 0 0", "0 0 0"),
          new Case("lce", "", "a a b b c c d d e e", "5 0 0", "5 5 5"),
          // Each hit moves the copy one router down.
          new Case("lcd", "", "a a a a", "1 1 1", "1 1 1"),
          new Case("edge", "", "a b a a", "1 0 0", "3 0 0"),
          // R1 and R2 tie at betweenness 6, and R1 is nearer the consumer. Then R0 is alone.
          new Case("cl4m", FOUR, "a b b b", "1 1 0 0", "1 2 0 0"),
          // The home is the number modulo 3.
          new Case("hash-routing", "", "0 1 2 4 4", "0 1 0", "1 2 1"),
          // a takes the free room; b enters at its second request.
          new Case("fgpc", "threshold = 2", "a b b b", "1 0 0", "2 2 2"),
          // R2 pushes a to R1 at its third Interest, and R1 pushes it to R0 at its first hit.
          new Case("mpc", "threshold = 3", "a a a a", "0 1 2", "1 1 1"),
          // The winning gains: 3 at R0, 2 at R1, 1 at R2, then 6 - 3 at R0.
          new Case("magic", "", "a b c b", "0 1 0", "2 1 1"),
          // R1 wins b with a CP of 4 against 2, and its EP of 2/2 is below a's 2. At R0 both are
          // 3/3.
          new Case("ccep", "", "a a a b c d b b", "2 1 0", "1 2 1"),
          // b's count of 2 passes the mean of 1.5; R1 is next to a router that has just stored.
          new Case("dpcp", "", "a b b b", "1 0 0", "2 1 2"),
          // b's count of 2 passes R0's mean of 7/4, and R0 is the closest.
          new Case("pacc", "", "a a a b c d b b", "3 0 0", "2 1 1"),
          // Two hops below a copy a count of 2 is enough, and one hop below it takes 4.
          new Case("pdc", "window-share = 10", "a a a a a", "1 2 0", "1 1 0"),
          // Utilities: 1.5, 2.5, 1.5 for a; three times 1.5 for b; then R0 is the only candidate.
          new Case("mnu", "", "a b a", "0 1 0", "2 1 0"),
          // Cold names fill R2, R1 and R0 in turn. Then a is hot, and goes to the consumer's half.
          new Case("crus", "q = 1", "a b c a", "0 0 1", "2 1 1"),
          // Inner routers take b at once, and the edge router when it has been counted 3 times.
          new Case("cpcache", "theta = 3", "a b b b b", "1 2 0", "2 2 2"),
          // At the second request the gains are 2/4 at R2, 4/4 at R1 and 6/4 at R0.
          new Case("cluster-popularity", "clusters = 1", "b a a a a", "2 0 0", "1 0 0"));

  @TempDir Path folder;

  private RunResult run(String scheme, String settings, String requests) {
    return new LineRuns(folder, 0).run(scheme, settings, requests);
  }

  private RunResult run(Case worked, String scheme) {
    boolean ofMap = worked.settings().isEmpty() || worked.settings().startsWith("topology");
    String own = "strategies." + worked.scheme() + " { " + worked.settings() + " }";
    return run(scheme, ofMap ? worked.settings() : own, worked.requests());
  }

  @ParameterizedTest
  @CsvSource({
    "edge, R0, a, 0 1 0",
    "cl4m, R1, a, 1 0 0",
    "magic, R0, a, 0 1 0",
    "mnu, R1, a, 1 0 0",
    "pacc, R0, a a a b c d b b, 0 2 1",
    "crus, R2, a, 0 1 0"
  })
  void aRouterWithoutAStoreIsNeverChosen(
      String scheme, String router, String requests, String insertions) {
    RunResult result =
        run(scheme, "strategies.crus.q = 1, nodes." + router + ".cache.size = 0", requests);

    assertThat(outcome(result)).endsWith(insertions);
  }

  @ParameterizedTest
  @CsvSource({"a b a, 1, 1", "a b b b, 1, 2", "a a a b b b a, 3, 1", "a a b b b b, 2, 2"})
  void tinyLfuAdmitsOnlyANameThatIsAskedForMore(String requests, String hits, String insertions) {
    String settings = "topology { routers = 1, sources = [R0] }, cache.policy = tiny-lfu";

    assertThat(outcome(run("lce", settings, requests))).containsExactly(hits, insertions);
  }

  @Test
  void mnuGoesOnWithoutAManagerThatHasJustCrashed() {
    String settings =
        """
        topology.consumers = [R1], strategies.mnu.manager = R0
        faults = [{ at = 9.99s, crash = "router:R0" }]
        """;

    RunResult result = run("mnu", settings, "1:a 1:b");

    assertThat(result.satisfied()).isEqualTo(2);
    assertThat(result.retransmissions()).isZero();
  }

  private static List<String> outcome(RunResult result) {
    return List.of(each(result, RouterCounts::hits), each(result, RouterCounts::insertions));
  }

  @ParameterizedTest
  @FieldSource("CASES")
  void followsItsRule(Case worked) {
    assertThat(outcome(run(worked, worked.scheme())))
        .containsExactly(worked.hits(), worked.insertions());
  }

  @ParameterizedTest
  @FieldSource("CASES")
  @EnabledIfSystemProperty(named = Oracle.EVERYTHING, matches = "true")
  void tellsItsSchemeFromTheOthers(Case worked) {
    List<String> expected = List.of(worked.hits(), worked.insertions());
    assertThat(CASES.stream().map(Case::scheme))
        .filteredOn(scheme -> outcome(run(worked, scheme)).equals(expected))
        .containsExactly(worked.scheme());
  }

  private RunResult runOnNewNames(String scheme, String settings) {
    String names =
        IntStream.range(0, DRAWS).mapToObj(n -> "n" + n).collect(Collectors.joining(" "));
    return run(scheme, settings, names);
  }

  /** Within four standard deviations. */
  private static void assertChances(RunResult result, double... chances) {
    for (int router = 0; router < chances.length; router++) {
      double chance = chances[router];
      assertThat(result.routers().get("R" + router).insertions() / (double) DRAWS)
          .as("R" + router)
          .isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / DRAWS)));
    }
  }

  @Test
  void probDrawsAtEachRouter() {
    assertChances(runOnNewNames("prob", "strategies.prob.p = 0.2"), 0.2, 0.2, 0.2);
  }

  @Test
  void randomChoiceMakesOneCopyAmongTheStores() {
    RunResult result = runOnNewNames("random-choice", FOUR + "nodes.R1.cache.size = 0");

    assertChances(result, 1 / 3.0, 0, 1 / 3.0, 1 / 3.0);
    assertThat(result.routers().values().stream().mapToLong(RouterCounts::insertions).sum())
        .isEqualTo(DRAWS);
  }

  @Test
  void probCacheHasThreeFormulas() {
    String variant = FOUR + "strategies.probcache.variant = ";
    assertChances(runOnNewNames("probcache", FOUR), 0.2, 0.094921875, 0.025, 0.0015625);
    assertChances(runOnNewNames("probcache", variant + "icn-2012"), 0.1, 0.15, 0.15, 0.1);
    assertChances(runOnNewNames("probcache", variant + "socialccnsim"), 1, 0.5, 1 / 3.0, 0.25);
  }

  @Test
  void cpnddMixesDegreeAndDistance() {
    // The degrees are 2, 3 and 2.
    RunResult result = runOnNewNames("cpndd", "topology.consumers = [R0, R1]");

    assertChances(result, 1 / 3.0 + 3 / 8.0, 0.5 + 2 / 8.0, 1 / 3.0 + 1 / 8.0);
  }

  @Test
  void dcBasedSharesOutSpaceOrChances() {
    String degrees = "topology.consumers = [R0, R1]\n";
    // 15 entries by 2 : 3 : 2 are 4.29, 6.43 and 4.29.
    RunResult sized = runOnNewNames("dc-based", degrees + "cache.size = 5");
    assertThat(each(sized, router -> router.insertions() - router.evictions())).isEqualTo("4 7 4");

    RunResult drawn = runOnNewNames("dc-based", degrees + "strategies.dc-based.mode = admission");
    assertChances(drawn, 2 / 3.0, 1, 2 / 3.0);
  }

  @Test
  void mnuWaitsForItsManager() {
    RunResult result = run("mnu", "strategies.mnu.manager = R0", "a");

    assertThat(outcome(result)).containsExactly("0 0 0", "0 1 0");
    assertThat(result.messages().control()).isEqualTo(4);
    assertThat(result.latencyMs().mean()).isEqualTo(40);
  }

  @Test
  void schemesFollowTheNearestReplica() {
    // The name's first source is on R0, and the consumer is next to the other.
    String replicas =
        "topology { consumers = [R1], sources = [R0, R2] }, workload.replicas = all\n"
            + "links.overrides = [{ between = [R0, R1], delay = 50ms }]\n";
    assertThat(run("mnu", replicas + "strategies.mnu.manager = R0", "1:/S0/a").messages().control())
        .isEqualTo(4);
    assertThatThrownBy(
            () ->
                run(
                    "cluster-popularity",
                    replicas + "strategies.cluster-popularity.source-in-cluster = true",
                    "1:/S0/a"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("workload.replicas");
    // Both names are one hop from R2's source, so the second does not replace the first.
    String atR2 = replicas + "topology.consumers = [R2], cache.size = 0, nodes.R2.cache.size = 1";
    assertThat(outcome(run("magic", atR2, "2:/S1/a 2:/S0/b"))).contains("0 0 1");
  }

  @Test
  void cpcacheCountsEveryRequestAndNeverHoldsTheData() {
    RunResult result = run("cpcache", "strategies.cpcache.theta = 3", "a b b b b");

    assertThat(result.communities()).extracting(CommunityAtStart::leader).containsExactly("R1");
    // Five Counts, and three Asks with their verdicts, over one link.
    assertThat(result.messages().control()).isEqualTo(11);
    assertThat(result.bytes().control()).isEqualTo(11 * 40 + 5 * 4 + 3 * (12 + 13));
    assertThat(result.latencyMs().mean()).isEqualTo((20 + 20 + 10 + 10 + 0) / 5.0);
  }

  @Test
  void cpcacheWeighsOtherRegionsCounts() {
    // Candidates R3, R1 and R2, at least 8 / 3 hops apart. For R0, b is 1 locally and 3 globally.
    String regions =
        """
        topology { routers = 7, consumers = [R0, R6], sources = [R3] }
        strategies.cpcache { candidate-share = 0.3, theta = 2 }
        strategies.cpcache.omega =\
        """;
    RunResult half = run("cpcache", regions + "0.5", "a 6:b 6:b b b");
    RunResult less = run("cpcache", regions + "0.4", "a 6:b 6:b b b");

    assertThat(half.communities()).extracting(CommunityAtStart::leader).containsExactly("R3", "R1");
    assertThat(half.routers().get("R0").hits()).isOne();
    assertThat(less.routers().get("R0").hits()).isZero();
  }

  @Test
  void cpcacheReplacesADesignatedNodeWhichThenCountsAfresh() {
    // The Ask at 20 s is lost. R2 takes over, and counts b at 30, 40 and 50 s.
    String crash = "strategies.cpcache.theta = 3\nfaults = [{ at = 15s, crash = \"leader:0\" }]\n";
    RunResult afresh = run("cpcache", crash, "a b b b b b b");
    RunResult restored = run("cpcache", crash + "election.standby = 1s", "a b b b b b b");

    assertThat(afresh.elections())
        .singleElement()
        .satisfies(e -> assertThat(e.newLeader()).isEqualTo("R2"));
    assertThat(afresh.routers().get("R0").hits()).isOne();
    assertThat(restored.routers().get("R0").hits()).isEqualTo(2);
  }

  @Test
  void clusterPopularityMakesOneCopyInTheUsersCluster() {
    // The centres are R1 and R2. A hit inside the cluster makes no second copy.
    String low = "strategies.cluster-popularity { clusters = 2, threshold = 0.1 }";
    RunResult result = run("cluster-popularity", FOUR + low, "a a a");

    assertThat(result.communities())
        .extracting(CommunityAtStart::members)
        .containsExactly(List.of("R1", "R0"), List.of("R2", "R3"));
    assertThat(outcome(result)).containsExactly("0 2 0 0", "0 1 0 0");
  }

  @Test
  void clusterPopularityCountsANarrowLinkAsFar() {
    // The first centres are R0 and R1. R3 would join R0, were their link not ten times narrower.
    String narrow =
        """
        topology { generator = ring, routers = 4 }
        strategies.cluster-popularity.clusters = 2
        links { bandwidth = 10Mbps, overrides = [{ between = [R0, R3], bandwidth = 1Mbps }] }
        """;

    assertThat(run("cluster-popularity", narrow, "a").communities())
        .extracting(CommunityAtStart::members)
        .containsExactly(List.of("R0", "R1"), List.of("R2", "R3"));
  }

  @Test
  void tinyLfuAdmitsANameOnceItHasBeenAskedForMoreOften() {
    RunResult result = run("edge", "cache.policy = tiny-lfu", "a a b b a b b b");

    // b is refused at counts of 1 and 2 against 2, and 3 against 3.
    assertThat(outcome(result)).containsExactly("3 0 0", "2 0 0");
  }

  @Test
  void cl4mSaysWhenItsBetweennessIsEstimated() {
    String cl4m = "strategy = cl4m, topology { generator = path, routers = %s }";

    assertThat(Runs.plan(cl4m.formatted(2001)).notes())
        .anyMatch(note -> note.contains("500 sampled"));
    assertThat(Runs.plan(cl4m.formatted(20)).notes()).noneMatch(note -> note.contains("sampled"));
  }
}
