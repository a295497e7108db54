package org.troupe.emulator.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.troupe.emulator.internal.experiment.RunsCsv.rows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.emulator.internal.cli.Invocation;
import org.troupe.emulator.internal.experiment.RunBatch;
import org.troupe.emulator.internal.experiment.RunsCsv;
import org.troupe.emulator.internal.experiment.ScenarioBatches;

class SweepCommandTest {
  @TempDir Path dir;

  /** A scheme that throws on its first Data. */
  public static final class Broken implements Scheme {
    @Override
    public About about() {
      return About.of("broken", "Throws", "", Grade.ORIGINAL);
    }

    @Override
    public Deployment deploy(Setup setup) {
      return router ->
          new Strategy() {
            @Override
            public void onData(Data data) {
              throw new IllegalStateException("on purpose");
            }
          };
    }
  }

  private Path scenario(String rest) throws IOException {
    Files.writeString(dir.resolve("line.txt"), "a b\nb c\nc d\n");
    return Files.writeString(
        dir.resolve("grid.conf"),
        "topology.file = line.txt\nworkload { catalog = 50, warmup = 50, requests = 200 }\n"
            + rest);
  }

  @Test
  void everyRowRunsAloneAndTheSummaryFollowsFromTheRows() throws IOException {
    Path file =
        scenario(
            "seed = 7\n"
                + "sweep { repeats = 2, vary { strategy = [lce, cpepc], topology.file = [line.txt]"
                + " } }");
    Path out = dir.resolve("out");

    Invocation sweep = Invocation.of("sweep", file, "--out", out, "--format", "csv", "--check");

    assertThat(sweep.status()).as(sweep.err()).isZero();
    assertThat(out.resolve("summary.csv")).hasContent(sweep.out());
    assertThat(sweep.out()).startsWith("strategy,topology.file,hit_ratio,latency_ms,hit_distance,");
    List<Map<String, String>> runs = rows(out.resolve("runs.csv"));
    assertThat(runs).extracting(row -> row.get("seed")).containsExactly("7", "8", "7", "8");
    runs.forEach(row -> assertThat(RunsCsv.digestAlone(out, row)).isEqualTo(row.get("digest")));
    double[] ratios =
        runs.stream().mapToDouble(row -> Double.parseDouble(row.get("hit_ratio"))).toArray();
    // With two values the standard error is half their distance, and t is 12.706.
    assertThat(Double.parseDouble(rows(out.resolve("summary.csv")).get(0).get("hit_ratio_ci95")))
        .isCloseTo(12.706 * Math.abs(ratios[0] - ratios[1]) / 2, within(1e-4));
    assertThat(Double.parseDouble(rows(out.resolve("differences.csv")).get(0).get("hit_ratio")))
        .isCloseTo((ratios[2] - ratios[0] + ratios[3] - ratios[1]) / 2, within(1e-12));

    assertThat(Invocation.of("sweep", out.resolve("scenario.conf"), "--out", out).err())
        .contains("4 finished earlier");
    assertThat(Invocation.of("sweep", file, "--out", out, "--set", "cache.size=3"))
        .extracting(Invocation::status, cli -> cli.err().contains("holds another sweep"))
        .containsExactly(2, true);
    Files.writeString(dir.resolve("line.txt"), "a b\nb c\n");
    assertThat(Invocation.of("sweep", file, "--out", out).err())
        .contains("did not use the same topology.file");
    assertThat(rows(out.resolve("runs.csv"))).isEqualTo(runs);
  }

  @Test
  void aBadLastPointIsRefusedBeforeAnythingIsWritten() throws IOException {
    Invocation sweep =
        Invocation.of(
            "sweep",
            scenario("sweep.vary { strategy = [lce, cpecp] }"),
            "--out",
            dir.resolve("out"));

    assertThat(sweep.status()).isEqualTo(2);
    assertThat(sweep.err()).contains("strategy=cpecp", "cpepc").hasLineCount(1);
    assertThat(dir.resolve("out")).doesNotExist();
    assertThat(Invocation.of("sweep", scenario("")).err()).contains("has no sweep block");
    assertThat(Invocation.of("report", dir).err()).contains("is not a result folder");
  }

  @Test
  void aFailedRunIsReportedAndTheOthersGoOn() throws IOException {
    Path jar = dir.resolve("broken.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + Scheme.class.getName()));
      out.write(Broken.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    Path out = dir.resolve("out");

    Invocation sweep =
        Invocation.of(
            "sweep",
            scenario("sweep { repeats = 2, vary.strategy = [broken, lce] }"),
            "--out",
            out,
            "--plugin",
            jar);

    assertThat(sweep.status()).as(sweep.err()).isEqualTo(1);
    assertThat(sweep.err())
        .contains("strategy=broken seed=2 failed", "on purpose", "2 runs of 4 failed");
    assertThat(rows(out.resolve("runs.csv")))
        .extracting(row -> row.get("strategy"))
        .containsExactly("lce", "lce");
    assertThat(rows(out.resolve("failures.csv"))).hasSize(2);
    assertThat(Files.readString(out.resolve("report.html"))).contains("Incomplete", "on purpose");
  }

  @Test
  void aSingleRunGetsAFolderWhoseScenarioRunsAgain() throws IOException {
    Path out = dir.resolve("out");

    Invocation run = Invocation.of("run", scenario(""), "--out", out, "--format", "json");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(out.resolve("result.json")).hasContent(run.out());
    Map<String, String> row = rows(out.resolve("runs.csv")).get(0);
    assertThat(RunsCsv.digestAlone(out, row)).isEqualTo(row.get("digest"));
    assertThat(out.resolve("plots/map.svg")).isNotEmptyFile();
    assertThat(Invocation.of("run", scenario("seed = 2"), "--out", out).status()).isEqualTo(2);
  }

  @Test
  void variedSeedsAreRepeatsAndSetPinsAnAxis() throws IOException {
    RunBatch seeded =
        ScenarioBatches.sweep(scenario("sweep { repeats = 2, vary.seed = [10, 20] }"), List.of());
    assertThat(seeded.seeds()).containsExactly(10L, 11L, 20L, 21L);
    assertThat(seeded.study().points()).hasSize(1);

    assertThat(
            ScenarioBatches.sweep(null, List.of("cache.size=7"))
                .study()
                .dimension("cache.size")
                .levelNames())
        .containsExactly("7");
  }
}
