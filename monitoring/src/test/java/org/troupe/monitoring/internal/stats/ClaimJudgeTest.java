package org.troupe.monitoring.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.monitoring.internal.result.Metric;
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
    return judgeRows(test, claimed, Map.of("size", List.of("1", "2")), rows);
  }

  private static Finding judgeRows(
      Claim.Test test, Double claimed, Map<String, List<String>> over, List<RunRow> rows) {
    Claim claim =
        new Claim(
            "gain",
            "hit_ratio",
            test,
            false,
            Map.of("strategy", List.of("new")),
            over,
            Map.of("strategy", List.of("old")),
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
    "REACHES,  40,  10,  45, HOLDS,    45",
    "REACHES,  40,  10,  38, HOLDS,    38",
    "REACHES,  40,  10,  37, SMALLER,  37",
    "REACHES,   5,   1,   3, UNCLEAR,   3",
    "REACHES,  40,  29,  10, SMALLER,  29",
    "REACHES,  40, -10,   2, UNCLEAR,   2",
    "REACHES,  40, -10,  -3, FAILS,    -3",
    "REACHES,  -8,  -7,  20, HOLDS,    -7",
    "REACHES, -13, -10,  20, SMALLER, -10",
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

  @Test
  void aRiseFromANegativeBaselineIsAGain() {
    Finding finding = judgeSeeds(Claim.Test.ABOVE, null, of(-1, -2, -4), of(-2, -4, -8));

    assertThat(finding.ours()).isEqualTo(new Estimate(50, 0, 3));
    assertThat(finding.verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aSeedWithAZeroBaselineCountsAndIsNamed() {
    // Without the last seed this would be a sure fall of 50%. The differences are -1, -1 and 5,
    // with a standard error of 2, and the mean baseline is 4 / 3.
    Finding finding = judgeSeeds(Claim.Test.BELOW, null, of(1, 1, 5), of(2, 2, 0));

    assertThat(finding.ours().runs()).isEqualTo(3);
    assertThat(finding.ours().mean()).isCloseTo(75, within(1e-9));
    assertThat(finding.ours().ci95()).isCloseTo(150 * 4.3027, within(0.01));
    assertThat(finding.verdict()).isEqualTo(Verdict.UNCLEAR);
    assertThat(finding.decidedAt()).isEqualTo("size 1 (zero baseline in 1 repeat)");
  }

  @ParameterizedTest
  @CsvSource({"REACHES, 900, HOLDS", "REACHES, -5, FAILS", "ABOVE, , HOLDS", "BELOW, 900, FAILS"})
  void aRiseFromNothingPassesEveryFigure(Claim.Test test, Double claimed, Verdict verdict) {
    Finding finding = judgeSeeds(test, claimed, of(5, 6, 7), of(0, 0, 0));

    assertThat(finding.verdict()).isEqualTo(verdict);
    assertThat(finding.decidedAt()).isEqualTo("size 1 (zero baseline in 3 repeats)");
  }

  @Test
  void zeroAgainstZeroIsATie() {
    Finding finding = judgeSeeds(Claim.Test.ABOVE, null, of(0, 0, 0), of(0, 0, 0));

    assertThat(finding.ours()).isEqualTo(new Estimate(0, 0, 3));
    assertThat(finding.verdict()).isEqualTo(Verdict.UNCLEAR);
  }

  @Test
  void aSeedWithoutAValueIsNamed() {
    Finding finding = judgeSeeds(Claim.Test.ABOVE, null, of(3, 3, Double.NaN), of(2, 2, 0));

    assertThat(finding.ours()).isEqualTo(new Estimate(50, 0, 2));
    assertThat(finding.decidedAt()).isEqualTo("size 1 (no value in 1 repeat)");
  }

  private static double[] of(double... bySeed) {
    return bySeed;
  }

  private static Finding judgeSeeds(
      Claim.Test test, Double claimed, double[] subject, double[] baseline) {
    List<RunRow> rows = new ArrayList<>();
    for (int seed = 0; seed < subject.length; seed++) {
      rows.add(row("new", seed, subject[seed]));
      rows.add(row("old", seed, baseline[seed]));
    }
    return judgeRows(test, claimed, Map.of("size", List.of("1")), rows);
  }

  private static RunRow row(String strategy, int seed, double value) {
    return new RunRow(
        new Point(Map.of("strategy", strategy, "size", "1")),
        seed,
        Map.of(Metric.HIT_RATIO, value),
        "");
  }
}
