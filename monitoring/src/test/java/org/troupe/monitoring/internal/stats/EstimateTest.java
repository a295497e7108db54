package org.troupe.monitoring.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.troupe.monitoring.internal.result.Metric;
import org.troupe.monitoring.internal.result.SampleResults;
import org.troupe.monitoring.internal.study.Point;

class EstimateTest {
  @Test
  void theIntervalIsStudents() {
    // The variance is 10 / 4, and the tables give t = 2.7764 for 4 degrees of freedom:
    // 2.7764 * sqrt(2.5 / 5) = 1.9632.
    Estimate estimate = Estimate.of(1, 2, 3, 4, 5);

    assertThat(estimate.mean()).isEqualTo(3);
    assertThat(estimate.ci95()).isCloseTo(1.9632, within(1e-4));
  }

  @Test
  void oneValueHasNoIntervalAndMissingValuesDoNotCount() {
    assertThat(Estimate.of(Double.NaN, 7)).isEqualTo(new Estimate(7, Double.NaN, 1));
    assertThat(Estimate.of().mean()).isNaN();
    assertThat(Estimate.of(0.1, 0.1, 0.1)).isEqualTo(new Estimate(0.1, 0, 3));
  }

  @Test
  void differencesPairRunsBySeed() {
    Point a = SampleResults.point("strategy", "a");
    Point b = SampleResults.point("strategy", "b");
    StudyResults results =
        new StudyResults(
            List.of(
                RunRow.of(a, SampleResults.result(3, 0.9)),
                RunRow.of(a, SampleResults.result(2, 0.63)),
                RunRow.of(a, SampleResults.result(1, 0.11)),
                RunRow.of(b, SampleResults.result(1, 0.1)),
                RunRow.of(b, SampleResults.result(2, 0.6))));

    // Seed 3 has no partner. 0.01 and 0.03 have a standard error of 0.01, and t = 12.706.
    Estimate difference = results.difference(a, b, Metric.HIT_RATIO);

    assertThat(difference.runs()).isEqualTo(2);
    assertThat(difference.mean()).isCloseTo(0.02, within(1e-12));
    assertThat(difference.ci95()).isCloseTo(0.12706, within(1e-5));
  }
}
