package org.troupe.monitoring.internal.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.troupe.monitoring.internal.stats.ClaimJudge.Finding;
import org.troupe.monitoring.internal.stats.Estimate;
import org.troupe.monitoring.internal.stats.Verdict;
import org.troupe.monitoring.internal.study.Claim;

class ClaimTablesTest {
  private static final Claim CLAIM =
      new Claim(
          "gain", "hit_ratio", Claim.Test.ABOVE, false, Map.of(), Map.of(), Map.of(), Map.of());

  private static Finding finding(String reading, double change, Verdict verdict) {
    return new Finding(CLAIM, reading, "", Double.NaN, new Estimate(change, 1, 3), "", verdict);
  }

  @Test
  void eachReadingIsCountedByItself() {
    List<Finding> findings =
        List.of(
            finding("written", -5, Verdict.FAILS),
            finding("written", 5, Verdict.HOLDS),
            finding("red", 5, Verdict.HOLDS),
            finding("red", 5, Verdict.HOLDS));

    assertThat(new ClaimTables(findings).tally())
        .isEqualTo("Verdicts on written: holds 1, fails 1. Verdicts on red: holds 2.");
    assertThat(new ClaimTables(findings.subList(0, 2)).tally())
        .isEqualTo("Verdicts: holds 1, fails 1.");
  }

  @Test
  void aChangeFromNothingHasNoPercentage() {
    var tables = new ClaimTables(List.of(finding("", Double.POSITIVE_INFINITY, Verdict.HOLDS)));

    assertThat(tables.readable().text("")).contains("up from 0").doesNotContain("n/a");
  }
}
