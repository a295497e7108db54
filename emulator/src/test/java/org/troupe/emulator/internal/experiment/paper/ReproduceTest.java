package org.troupe.emulator.internal.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.troupe.emulator.internal.experiment.RunsCsv.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.emulator.internal.cli.Invocation;
import org.troupe.emulator.internal.experiment.RunBatch;
import org.troupe.emulator.internal.experiment.RunsCsv;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.Metric;
import org.troupe.monitoring.internal.stats.ClaimJudge;
import org.troupe.monitoring.internal.stats.RunRow;
import org.troupe.monitoring.internal.stats.StudyResults;
import org.troupe.monitoring.internal.stats.Verdict;
import org.troupe.monitoring.internal.study.Point;
import org.troupe.monitoring.internal.study.Study;
import org.troupe.scenarios.internal.scenario.Scenario;

class ReproduceTest {
  @ParameterizedTest
  @CsvSource({"cpepc, 260, 10", "cpcache, 132, 5", "ccep, 128, 8", "cluster-popularity, 57, 3"})
  void theFiguresRunEveryPointThatAClaimNeedsAndEachOnce(String paper, int points, int repeats) {
    for (boolean quick : List.of(false, true)) {
      RunBatch batch = Paper.batch(new Paper.Request(paper, quick, true, List.of()));
      Study study = batch.study();
      Map<Metric, Double> ones = new EnumMap<>(Metric.class);
      List.of(Metric.values()).forEach(metric -> ones.put(metric, 1.0));
      StudyResults results =
          new StudyResults(
              study.points().stream().map(point -> new RunRow(point, 1, ones, "")).toList());

      assertThat(new ClaimJudge(study, results).findings())
          .isNotEmpty()
          .noneMatch(finding -> finding.verdict() == Verdict.NOT_RUN)
          .noneMatch(
              finding -> Double.isNaN(finding.claimed()) != finding.claim().claimed().isEmpty());
      assertThat(study.figures()).allMatch(figure -> Metric.named(figure.metric()).isPresent());
      if (quick) {
        Point last = study.points().get(study.points().size() - 1);
        assertThat(Runs.plan(batch.scenario().with(last.assignments())).notes())
            .noneMatch(note -> note.contains("without effect"));
      } else {
        assertThat(study.points()).hasSize(points);
        assertThat(batch.seeds()).hasSize(repeats);
      }
    }
  }

  @Test
  void cpepcIsTestedOnEveryClaimInBothReadingsAndOnAPartitionForEachRepeat() {
    RunBatch batch = Paper.batch(new Paper.Request("cpepc", true, true, List.of()));

    assertThat(batch.study().claims())
        .allMatch(claim -> List.of("cpepc", "cpepc red-beta").equals(claim.each().get("scheme")));
    Scenario brief = batch.scenario().with(List.of("workload.warmup=0", "workload.requests=1"));
    assertThat(Runs.run(Runs.plan(brief.with(List.of("seed=2")))).communities())
        .isNotEqualTo(Runs.run(Runs.plan(brief)).communities());
  }

  @Test
  void aReproductionEndsInVerdictsAndItsRowsRunAlone(@TempDir Path out) throws IOException {
    Invocation reproduce =
        Invocation.of(
            "reproduce",
            "cpcache",
            "--quick",
            "--stand-in",
            "--out",
            out,
            "--set",
            "workload.requests=500",
            "--set",
            "workload.warmup=0",
            "--set",
            "sweep.repeats=1");

    assertThat(reproduce.status()).as(reproduce.err()).isZero();
    assertThat(reproduce.out())
        .contains("Assumed:", "Changed from the usual set-up", "Theta 50", "Grade reconstruction");
    assertThat(rows(out.resolve("claims.csv")))
        .hasSize(22)
        .allMatch(row -> row.get("verdict").equals("unclear"));
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Figure 2", "Figure 6", "troupe reproduce cpcache --quick");
    List<Map<String, String>> runs = rows(out.resolve("runs.csv"));
    for (Map<String, String> row : List.of(runs.get(0), runs.get(runs.size() - 1))) {
      assertThat(RunsCsv.digestAlone(out, row)).isEqualTo(row.get("digest"));
    }
  }

  @Test
  void anUnknownPaperAndAKeyOfTheFiguresAreRefused() {
    assertThat(Invocation.of("reproduce", "cpecp").err()).contains("did you mean \"cpepc\"");
    Invocation clash = Invocation.of("reproduce", "cluster-popularity", "--set", "cache={size=5}");
    assertThat(clash.status()).isEqualTo(2);
    assertThat(clash.err()).contains("the paper's figures choose cache.size");
    assertThat(
            Invocation.of("reproduce", "ccep", "--stand-in", "--set", "sweep.points=[{speed=2}]")
                .err())
        .contains("the paper's figures choose what varies");
  }
}
