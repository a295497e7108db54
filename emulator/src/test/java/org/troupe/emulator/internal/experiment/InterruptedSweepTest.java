package org.troupe.emulator.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.emulator.internal.cli.Main;

/** Sweeps in processes of their own, which are killed, stopped or run out of room. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class InterruptedSweepTest {
  private static final int RUNS = 120;

  @TempDir static Path shared;
  @TempDir Path out;

  private static Path scenario() {
    return shared.resolve("grid.conf");
  }

  @BeforeAll
  static void sweepUndisturbed() throws IOException {
    Files.writeString(
        scenario(),
        """
        topology { generator = ring, routers = 6 }
        workload { catalog = 100, warmup = 0, requests = 1000 }
        strategy = lce
        sweep.repeats = %s
        """
            .formatted(RUNS));
    assertThat(
            Cli.troupe("sweep", scenario(), "--out", shared.resolve("calm"), "--threads", 1)
                .status())
        .isZero();
  }

  private Process start(String shellPrelude) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", shellPrelude + "exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path")));
    command.addAll(
        List.of(
            Main.class.getName(),
            "sweep",
            scenario().toString(),
            "--out",
            out.toString(),
            "--threads",
            "2"));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private long finishedRuns() throws IOException {
    Path runs = out.resolve("runs.csv");
    return Files.exists(runs)
        ? Math.max(0, Files.readString(runs).chars().filter(c -> c == '\n').count() - 1)
        : 0;
  }

  private void awaitRuns(Process sweep, long count) throws Exception {
    while (sweep.isAlive() && finishedRuns() < count) {
      Thread.sleep(1);
    }
  }

  private void assertResumesToTheSameRows() throws IOException {
    long kept = finishedRuns();
    assertThat(kept).isPositive();

    Cli resumed = Cli.troupe("sweep", scenario(), "--out", out);

    assertThat(resumed.err()).contains(kept + " finished earlier");
    assertThat(out.resolve("runs.csv")).hasSameBinaryContentAs(shared.resolve("calm/runs.csv"));
    assertThat(out.resolve("summary.csv"))
        .hasSameBinaryContentAs(shared.resolve("calm/summary.csv"));
  }

  @Test
  void killsAndAStopLoseNoFinishedRun() throws Exception {
    Random random = new Random(1);
    for (int kill = 0; kill < 2; kill++) {
      Process sweep = start("");
      awaitRuns(sweep, finishedRuns() + 1 + random.nextInt(RUNS / 6));
      assertThat(sweep.destroyForcibly().waitFor()).isEqualTo(128 + 9);
    }
    Process sweep = start("");
    awaitRuns(sweep, finishedRuns() + 1);
    sweep.toHandle().destroy();

    assertThat(sweep.getInputStream())
        .asString(StandardCharsets.UTF_8)
        .contains("the same command resumes");
    assertThat(sweep.waitFor()).isEqualTo(128 + 15);
    assertResumesToTheSameRows();
  }

  @Test
  void aWriteThatFindsNoRoomEndsTheSweepAndItResumes() throws Exception {
    // A limit on file size cuts a write short and fails the next, as a full disk does.
    Process sweep = start("ulimit -f 10; ");

    assertThat(sweep.getInputStream())
        .asString(StandardCharsets.UTF_8)
        .contains("cannot write the results", "the same command resumes")
        .doesNotContain("Exception");
    assertThat(sweep.waitFor()).isEqualTo(1);
    assertThat(finishedRuns()).isLessThan(RUNS);
    assertResumesToTheSameRows();
  }
}
