package org.troupe.monitoring.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.monitoring.internal.result.SampleResults;
import org.troupe.monitoring.internal.stats.ClaimJudge.Finding;
import org.troupe.monitoring.internal.study.Claim;
import org.troupe.monitoring.internal.study.Point;
import org.troupe.monitoring.internal.study.Study;

class ClaimJudgeTest {
  /**
   * "new" changes the hit ratio of "old" by these percentages at sizes 1 and 2, give or take 2.5.
   */
  private static Finding judge(Claim.Test test, Double claimed, double... percents) {
    List<RunRow> rows = new ArrayList<>();
    for (int size = 1; size <= percents.length; size++) {
      for (int seed = -1; seed <= 1; seed++) {
        double ratio = 0.2 * (1 + (percents[size - 1] + seed) / 100);
        rows.add(
            RunRow.of(
                new Point(Map.of("strategy", "new", "size", "" + size)),
                SampleResults.result(seed, ratio)));
        rows.add(
            RunRow.of(
                new Point(Map.of("strategy", "old", "size", "" + size)),
                SampleResults.result(seed, 0.2)));
      }
    }
    Claim claim =
        new Claim(
            "gain",
            "hit_ratio",
            test,
            false,
            Map.of("strategy", List.of("new")),
            Map.of("size", List.of("1", "2")),
            Map.of("strategy", List.of("new", "old")),
            claimed == null ? Map.of() : Map.of("new", claimed));
    Study study =
        new Study(
            "",
            List.of(),
            List.of(),
            List.of(),
            List.of(
                SampleResults.dimension("strategy", "new", "old"),
                SampleResults.dimension("size", "1", "2")),
            List.of(),
            List.of(claim));
    return new ClaimJudge(study, new StudyResults(rows)).findings().get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "REACHES,  40,  10,  31, HOLDS,    31",
    "REACHES,  40,  29,  10, SMALLER,  29",
    "REACHES,  40, -10,   2, UNCLEAR,   2",
    "REACHES,  40, -10,  -3, FAILS,    -3",
    "REACHES,  -8,  -7,  20, HOLDS,    -7",
    "REACHES,  -2,  21,  30, FAILS,    21",
    "BELOW,     8,   5,   1, HOLDS,     5",
    "BELOW,     8,   7,   1, UNCLEAR,   7",
    "BELOW,     8,   1,  34, FAILS,    34",
    "ABOVE,      ,   3,  50, HOLDS,     3",
    "ABOVE,      ,  50,  -3, FAILS,    -3",
  })
  void theVerdictFollowsTheBestOrWorstCase(
      Claim.Test test, Double claimed, double first, double second, Verdict verdict, double ours) {
    Finding finding = judge(test, claimed, first, second);

    assertThat(finding.verdict()).isEqualTo(verdict);
    assertThat(finding.ours().mean()).isCloseTo(ours, within(1e-9));
    assertThat(finding.ours().ci95()).isCloseTo(4.3027 / Math.sqrt(3), within(1e-4));
  }

  @Test
  void aClaimGetsNoVerdictWhileOneOfItsPointsHasNoRun() {
    assertThat(judge(Claim.Test.ABOVE, null, 50).verdict()).isEqualTo(Verdict.NOT_RUN);
  }
}
