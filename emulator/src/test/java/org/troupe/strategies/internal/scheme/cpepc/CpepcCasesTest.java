package org.troupe.strategies.internal.scheme.cpepc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.monitoring.internal.result.RunResult.Traffic;

/** CPePC on the map of {@link CpepcLine}. Comments give the times, in milliseconds. */
class CpepcCasesTest {
  private static final String ONE_SLOT_FOR_ANY_NAME =
      "cache.size = 1, strategies.cpepc { rho1 = 1, rho2 = 1 }";
  private static final String ONLY_POPULAR_NAMES = "strategies.cpepc { rho1 = 0, rho2 = 0 }\n";

  /** R0 leads R0 and R1. R3 leads R2 and R3, which have no stores. */
  private static final String TWO_COMMUNITIES =
      ONLY_POPULAR_NAMES
          + "strategies.cpepc.communities = 2, nodes { R2.cache.size = 0, R3.cache.size = 0 }\n";

  @TempDir private Path folder;

  private CpepcLine run(String settings, String... requests) {
    return CpepcLine.run(folder, 3, settings, requests);
  }

  @Test
  void noDataSendsTheInterestOnAndTheEntryRouterIsToldToStore() {
    // Search 5, NoData 10, source 40, Data back 70, Offer 75, Store 80. R2 offers too.
    CpepcLine line = run("", "0,C0,/a");
    assertThat(line.latencies()).containsExactly(70L);
    assertThat(line.result().leaderWaitMs()).isEqualTo(10);
    assertThat(line.stored()).containsExactly("/a at R0 at 80");
    assertThat(line.result().messages()).isEqualTo(new Traffic(4, 4, 5, 0));
    assertThat(line.result().bytes().control()).isEqualTo(5 * 40 + 12 + 4 + 2 * 21 + 16);
  }

  @ParameterizedTest
  @CsvSource({"never, 0, 4s", "to-leader, 2, 4s", "both-ways, 3, 0"})
  void thePaperSendsACopyOfTheContent(String reading, int copies, String hold) {
    CpepcLine line =
        run(
            "strategies.cpepc { send-content = %s, hold = %s }".formatted(reading, hold),
            "0,C0,/a");
    assertThat(line.stored()).containsExactly("/a at R0 at 80");
    assertThat(line.result().bytes().control())
        .isEqualTo(5 * 40 + 12 + 4 + 2 * 21 + 16 + copies * 1024);
  }

  @Test
  void holderSteersTheInterestAndNoSecondCopyIsMade() {
    // Search 5, Holder 10, R0 20, Data back 30. Three more control packets, with R2's Offer.
    CpepcLine line = run("", "0,C0,/a", "1,C2,/a");
    assertThat(line.latencies()).containsExactly(70L, 30L);
    assertThat(line.result().cacheHits()).isEqualTo(1);
    assertThat(line.stored()).containsExactly("/a at R0 at 80");
    assertThat(line.result().messages()).isEqualTo(new Traffic(4 + 3, 4 + 3, 5 + 3, 0));
  }

  @Test
  void aLeaderThatHoldsTheNameRepliesWithTheData() {
    // R1's own messages to its leader are free, which leaves R2's Offer, and R0's Search and Offer.
    CpepcLine line = run("", "0,C1,/a", "1,C0,/a");
    assertThat(line.latencies()).containsExactly(50L, 10L);
    assertThat(line.result().cacheHits()).isEqualTo(1);
    assertThat(line.stored()).containsExactly("/a at R1 at 50");
    assertThat(line.result().messages()).isEqualTo(new Traffic(3 + 1, 3 + 2, 1 + 2, 0));
  }

  @Test
  void anEvictionReachesTheDirectory() {
    // So the third request gets NoData at 10 and goes straight to the source.
    CpepcLine line = run(ONE_SLOT_FOR_ANY_NAME, "0,C0,/a", "1,C0,/b", "2,C2,/a");
    assertThat(line.latencies()).containsExactly(70L, 70L, 50L);
    assertThat(line.stored())
        .containsExactly("/a at R0 at 80", "/b at R0 at 1080", "/a at R2 at 2060");
    assertThat(line.result().messages().control()).isEqualTo(5 + 6 + 4);
  }

  private CpepcLine hotAndColdElsewhere(String settings, String first, String second) {
    return CpepcLine.run(
        folder,
        4,
        TWO_COMMUNITIES + settings,
        "0,C3,/hot",
        "1,C3,/hot",
        "2,C3,/hot",
        "3,C3,/cold",
        first,
        second);
  }

  @Test
  void anotherCommunitysCountsDecideAfterTheExchange() {
    // At 10 s a table crosses three links each way: P is 2.625 and 0.875, and Delta 1.75.
    // C0's requests wait 10 for R3's leader, and cost a Search, a NoData and R1's Offer.
    CpepcLine line = hotAndColdElsewhere("", "11,C0,/cold", "12,C0,/hot");
    assertThat(line.latencies()).containsExactly(40L, 40L, 40L, 40L, 80L, 80L);
    assertThat(line.stored()).containsExactly("/hot at R0 at 12080");
    assertThat(line.result().messages().control()).isEqualTo(6 + 2 * 3);
    assertThat(line.result().bytes().control())
        .isEqualTo(12 * 40 + 3 * 8 + 3 * (8 + 2 * 8) + 2 * (12 + 4 + 21));
  }

  @Test
  void aLateTableCountsInTheNextUpdate() {
    // Tables take 15. At 11 s R0's table is empty and admits anything; at 21 s it knows /hot.
    CpepcLine line =
        hotAndColdElsewhere("strategies.cpepc.table-wait = 14ms", "11,C0,/cold", "21,C0,/hot");
    assertThat(line.stored()).containsExactly("/cold at R0 at 11080", "/hot at R0 at 21080");
    assertThat(line.result().counters()).isEqualTo(Map.of("late_tables", 4L));
  }

  @Test
  void ofTwoOffersInFlightOnlyTheFirstIsAdmitted() {
    // R2's Offer arrives at 100 and its Store at 120. R0's Offer arrives between them, at 110.
    CpepcLine line =
        run("links.overrides = [{ between = [R1, R2], delay = 20ms }]", "0,C0,/a", "0,C2,/a");
    assertThat(line.latencies()).containsExactlyInAnyOrder(80L, 105L);
    assertThat(line.stored()).containsExactly("/a at R2 at 120");
  }

  @Test
  void aHolderThatHasJustEvictedSendsTheInterestToTheSource() {
    // Search 1077; /a is evicted at 1080; R0 1092, back through R2 to the source 1122, R0 1152.
    CpepcLine line = run(ONE_SLOT_FOR_ANY_NAME, "0,C0,/a", "1,C0,/b", "1.072,C2,/a");
    assertThat(line.latencies()).containsExactly(70L, 70L, 90L);
    assertThat(line.result().leaderLookups()).isEqualTo(3);
    assertThat(line.stored()).endsWith("/a at R2 at 1172");
  }

  @Test
  void aStoreForDataThatIsGoneIsDeclinedAndTheLeaderIsTold() {
    CpepcLine line = run("strategies.cpepc.hold = 9ms", "0,C0,/a", "1,C2,/a");
    assertThat(line.latencies()).containsExactly(70L, 50L);
    assertThat(line.stored()).isEmpty();
    assertThat(line.result().counters()).isEqualTo(Map.of("stores_declined", 2L));
  }

  @Test
  void twoSteeredInterestsThatMeetAreBothAnswered() {
    // R2 leads, and names R0 as the holder from 80 to 100 and R4 from 101 to 121; both decline.
    // C3's Interest leaves for R0 at 103 and C1's for R4 at 107, and they cross between R1 and R2.
    CpepcLine line =
        CpepcLine.run(
            folder,
            5,
            "links.source.delay = 5ms, strategies.cpepc.hold = 0",
            "0,C0,/a",
            "0.061,C4,/a",
            "0.093,C3,/a",
            "0.097,C1,/a");
    assertThat(line.latencies()).containsExactly(70L, 30L, 90L, 50L);
  }

  @ParameterizedTest
  @CsvSource({
    "strategies.cpepc.copy = upstream, /a at R2 at 80",
    "strategies.cpepc.copy = emptiest, /a at R0 at 80",
    "nodes.R0.cache.size = 0,          /a at R1 at 65"
  })
  void whoTakesTheCopy(String setting, String stored) {
    assertThat(run(setting, "0,C0,/a").stored()).containsExactly(stored);
  }

  @Test
  void aLostStoreIsRepairedByTheRoutersNextRequest() {
    // Otherwise the last request would be steered to R0, and take 90.
    CpepcLine line =
        run("faults = [{ at = 77ms, cut = [R0, R1], for = 5ms }]", "0,C0,/a", "3,C0,/b", "4,C2,/a");
    assertThat(line.latencies()).containsExactly(70L, 70L, 50L);
    assertThat(line.result().counters()).isEqualTo(Map.of("recounts", 1L));
  }

  @Test
  void aSearchAloneShowsALostStore() {
    // R0 learns of the order at 3010. Search 3025, Recount 3030, Inventory 3035; no Offer till
    // 3075.
    CpepcLine line =
        run(
            "faults = [{ at = 77ms, cut = [R0, R1], for = 5ms }]",
            "0,C0,/a",
            "3,C0,/b",
            "3.02,C0,/c",
            "3.04,C2,/a");

    assertThat(line.latencies()).containsExactlyInAnyOrder(70L, 70L, 70L, 50L);
  }

  @Test
  void onlyTheFirstRouterWithAStoreIsTheEntry() {
    // The leader's own Offer, from R2, comes first.
    CpepcLine line = CpepcLine.run(folder, 5, "nodes.R0.cache.size = 0", "0,C0,/a");

    assertThat(line.stored()).singleElement().asString().startsWith("/a at R1");
  }

  @Test
  void dataIsHeldForExactlyTheHoldTime() {
    assertThat(run("strategies.cpepc.hold = 10ms", "0,C0,/a").stored())
        .containsExactly("/a at R0 at 80");
  }

  @Test
  void theEmptiestStoreIsByItsShareInUse() {
    CpepcLine line =
        run(
            ONE_SLOT_FOR_ANY_NAME + ", nodes.R0.cache.size = 10, strategies.cpepc.copy = emptiest",
            "0,C0,/a",
            "1,C0,/b",
            "2,C0,/c",
            "3,C0,/d");

    assertThat(line.stored())
        .map(copy -> copy.substring(0, 8))
        .containsExactly("/a at R0", "/b at R1", "/c at R2", "/d at R0");
  }

  @Test
  void aRandomCopyGoesToEachPassedRouterAlike() {
    String[] requests =
        IntStream.range(0, 300).mapToObj(at -> at + ",C0,/" + at).toArray(String[]::new);

    List<String> stored =
        run(ONE_SLOT_FOR_ANY_NAME + ", cache.size = 1000, strategies.cpepc.copy = random", requests)
            .stored();

    for (String router : List.of("R0", "R1", "R2")) {
      assertThat(stored).filteredOn(copy -> copy.contains(router)).hasSizeBetween(75, 125);
    }
  }

  @ParameterizedTest
  @CsvSource({"entry, 2", "home-only, 1"})
  void homeOnlyLeavesOtherCommunitiesWithoutACopy(String copy, int copies) {
    CpepcLine line =
        CpepcLine.run(
            folder, 4, "strategies.cpepc { communities = 2, copy = " + copy + " }", "0,C0,/a");

    assertThat(line.stored()).hasSize(copies).anyMatch(stored -> stored.startsWith("/a at R0"));
  }

  @Test
  void slowRoutersDoNotMakeALeaderSeemDead() {
    CpepcLine line = run("forwarding.processing = 150ms, interest.lifetime = 10s", "0,C0,/a");

    assertThat(line.result().leaderLookups()).isOne();
    assertThat(line.result().leaderTimeouts()).isZero();
  }

  @Test
  void aRouterThatIsAloneCountsPopularityItself() {
    CpepcLine line =
        CpepcLine.run(
            folder,
            2,
            ONLY_POPULAR_NAMES
                + "strategies.cpepc.communities = 2, faults = [{ at = 0.5s, crash = \"leader:*\" }]",
            "1,C0,/first",
            "5,C0,/hot",
            "6,C0,/hot",
            "7,C0,/hot",
            "19,C0,/unknown");

    assertThat(line.stored())
        .anyMatch(copy -> copy.startsWith("/hot"))
        .noneMatch(copy -> copy.startsWith("/unknown"));
  }

  @Test
  void aSuccessorKnowsWhatTheMembersHold() {
    // R2 succeeds R1, so the last request asks its own host and goes to R0 and back.
    CpepcLine line =
        run("faults = [{ at = 1s, crash = \"leader:0\" }]", "0,C0,/a", "2,C0,/b", "5,C2,/a");
    assertThat(line.result().elections()).hasSize(1);
    assertThat(line.latencies()).endsWith(20L);
  }

  @ParameterizedTest
  @CsvSource({"off, /b at R0 at 1080", "1s, /a at R0 at 16100"})
  void onlyAStandbyKnowsAtOnceWhatIsPopular(String standby, String lastStored) {
    // /a and /b are equally popular at 10 s. R2 takes over: NoData 20, Data 80, Store 100.
    CpepcLine line =
        run(
            ONLY_POPULAR_NAMES
                + "cache.size = 1, faults = [{ at = 12.5s, crash = \"leader:0\" }]\n"
                + "election.standby = "
                + standby,
            "0,C0,/a",
            "1,C0,/b",
            "13,C0,/unknown",
            "16,C0,/a");
    assertThat(line.stored()).endsWith(lastStored);
  }

  @Test
  void withoutACandidateARouterDecidesAlone() {
    CpepcLine line =
        CpepcLine.run(
            folder,
            2,
            "strategies.cpepc.communities = 2, faults = [{ at = 0.5s, crash = \"leader:*\" }]",
            "0,C1,/a",
            "1,C0,/b",
            "5,C0,/c");
    assertThat(line.stored()).endsWith("/c at R1 at 5045", "/c at R0 at 5050");
  }
}
