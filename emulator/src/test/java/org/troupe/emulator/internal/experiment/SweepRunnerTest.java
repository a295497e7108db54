package org.troupe.emulator.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.monitoring.internal.report.text.IntervalNotes;
import org.troupe.monitoring.internal.result.Metric;
import org.troupe.monitoring.internal.stats.Estimate;
import org.troupe.monitoring.internal.study.Point;
import org.troupe.scenarios.BadInputException;

class SweepRunnerTest {
  private static final String PRECISE =
      "sweep { repeats = 3, precision = 8%, max-repeats = 12, vary.cache.size = [1, 10, 50] }";

  @TempDir Path one;
  @TempDir Path other;

  @Test
  void eachPointStopsAtItsFirstNarrowIntervalOnAnyThreadsAndAfterGrowing() throws Exception {
    SweepTrial sweep = SweepTrial.of(one, PRECISE);
    SweepTrial.of(other, PRECISE, "sweep.precision=20%");
    SweepTrial.of(other, SweepTrial.batch(PRECISE), 3, List.of());

    assertThat(other.resolve("runs.csv")).hasSameBinaryContentAs(one.resolve("runs.csv"));
    Set<Integer> counts = new HashSet<>();
    for (Point point : sweep.manifest().study().points()) {
      double[] ratios =
          sweep.results().at(point).stream()
              .mapToDouble(row -> row.value(Metric.HIT_RATIO))
              .toArray();
      int runs = 3;
      while (runs < 12 && !isNarrow(Arrays.copyOf(ratios, runs))) {
        runs++;
      }
      assertThat(ratios).hasSize(runs);
      counts.add(runs);
    }
    assertThat(counts).hasSizeGreaterThan(1);
    assertThatThrownBy(() -> SweepTrial.of(one, PRECISE, "sweep.precision=90%"))
        .hasMessageContaining("number of repeats differs");
  }

  private static boolean isNarrow(double[] values) {
    Estimate estimate = Estimate.of(values);
    return estimate.ci95() <= 0.08 * estimate.mean();
  }

  @Test
  void aPointThatReachesTheCapIsNamed() throws Exception {
    SweepTrial sweep =
        SweepTrial.of(one, "sweep { precision = 0.01%, max-repeats = 3, vary.cache.size = [2] }");

    assertThat(sweep.jobs()).hasSize(3);
    assertThat(new IntervalNotes(sweep.manifest(), sweep.results()).missed())
        .singleElement()
        .asString()
        .contains("cache.size=2", "max-repeats (3)", "0.01%");
  }

  @Test
  void theIntervalsSayWhetherTheyCoverThePartition() throws Exception {
    String cpepc = "strategy = cpepc, sweep.repeats = 2";

    assertThat(coverage(SweepTrial.of(one, cpepc))).matches(".*leave out.*communities of cpepc.*");
    assertThat(coverage(SweepTrial.of(other, cpepc, "strategies.cpepc.louvain-per-repeat=true")))
        .matches(".*communities of cpepc. They leave out the map[^.]*repeats.");
  }

  private static String coverage(SweepTrial sweep) {
    return new IntervalNotes(sweep.manifest(), sweep.results()).coverage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      precision = 0                                     | a share above 0
      precision = 1%, precision-metric = hit_rato       | did you mean "hit_ratio"
      precision = 1%, repeats = 200                     | more than sweep.max-repeats
      points = [lce]                                    | a list of blocks
      points = [{ cache.sise = 1 }]                     | did you mean "cache.size"
      points = [{}, { cache.size = x }]                 | in point 2 of sweep.points
      points = [{ seed = 3 }]                           | all points share their seeds
      points = [{ label = a }, { label = a }]           | two points have the label a
      points = [{ cache.size = 1 }], vary.cache.size = [2] | in both
      """)
  void aBadSweepIsRefusedWithItsLine(String block, String cause) {
    assertThatThrownBy(() -> SweepTrial.of(one, "sweep { " + block + " }"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("test.conf", cause);
    assertThat(one).isEmptyDirectory();
  }
}
