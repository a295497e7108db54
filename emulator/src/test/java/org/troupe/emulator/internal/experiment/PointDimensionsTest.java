package org.troupe.emulator.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.monitoring.internal.report.plot.SweepFigures;
import org.troupe.monitoring.internal.report.text.LevelLabels;
import org.troupe.monitoring.internal.report.text.SweepTables;
import org.troupe.monitoring.internal.result.Metric;
import org.troupe.monitoring.internal.study.Study;

class PointDimensionsTest {
  private static final String LIST =
      """
      sweep { repeats = 2, points = [
        { strategy = lcd, cache.size = 5 }
        { cache.size = 5 }
        { strategy = lcd }
        { strategy = cpepc, strategies.cpepc.tau = 0.3, cache.size = 5, topology.generator = path }
      ] }
      """;

  @TempDir Path dir;

  @Test
  void aListRunsInItsOrderAndIsPairedAndPlottedAlongItsKeys() throws Exception {
    SweepTrial sweep = SweepTrial.of(dir, LIST);
    Study study = sweep.manifest().study();
    SweepTables tables = new SweepTables(study, sweep.results(), new LevelLabels(List.of()));

    List<Map<String, String>> rows = RunsCsv.rows(dir.resolve("runs.csv"));
    assertThat(rows)
        .extracting(row -> row.get("strategy") + row.get("cache.size"))
        .containsExactly("lcd5", "lcd5", "lce5", "lce5", "lcd10", "lcd10", "cpepc5", "cpepc5");
    assertThat(RunsCsv.digestAlone(dir, rows.get(7))).isEqualTo(rows.get(7).get("digest"));
    assertThat(study.dimension("strategy").levelNames())
        .containsExactly("lcd", "lce", "cpepc tau=0.3");
    assertThat(tables.differences(tables.compared().orElseThrow()).rows()).hasSize(2);
    assertThat(SweepFigures.plots(tables, Metric.HIT_RATIO, Map.of()))
        .extracting(plot -> plot.name().strip())
        .contains("hit_ratio by cache.size ring", "hit_ratio by point");
    assertThat(ScenarioBatches.sweep(dir.resolve("scenario.conf"), List.of()).study().points())
        .isEqualTo(study.points());
  }

  @Test
  void labelledPointsAreTheLinesOfAGridAndASettingHoldsForThemAll() {
    Study study =
        SweepTrial.batch(
                """
        sweep.points = [{ label = "LCE, 1" }, { label = tuned, strategy = lcd, workload.alpha = 1 }]
        sweep.vary.cache.size = [5, 10]
        """,
                "workload.alpha=0.5")
            .study();

    assertThat(study.schemes().orElseThrow().levelNames()).containsExactly("LCE, 1", "tuned");
    assertThat(study.points())
        .extracting(point -> String.join(" ", point.assignments()))
        .containsExactly(
            "strategy=lce cache.size=5",
            "strategy=lce cache.size=10",
            "strategy=lcd cache.size=5",
            "strategy=lcd cache.size=10");
  }
}
