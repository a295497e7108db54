package org.troupe.emulator.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.emulator.internal.cli.ChildJvm;
import org.troupe.emulator.internal.cli.Invocation;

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
    Invocation.of("sweep", scenario(), "--out", shared.resolve("calm"), "--threads=1").succeeded();
  }

  private ChildJvm start(String... wrapper) {
    List<String> sweep = Invocation.words("sweep", scenario(), "--out", out, "--threads=2");
    return ChildJvm.start(shared, List.of(wrapper), Map.of(), sweep);
  }

  private long finishedRuns() {
    String rows = ChildJvm.textOf(out.resolve("runs.csv"));
    return Math.max(0, rows.chars().filter(c -> c == '\n').count() - 1);
  }

  private ChildJvm startAndAwait(int moreRuns) throws InterruptedException {
    long count = finishedRuns() + moreRuns;
    ChildJvm sweep = start();
    sweep.await(count + " rows", () -> finishedRuns() >= count);
    return sweep;
  }

  private void assertResumesToTheSameRows() {
    long kept = finishedRuns();
    assertThat(kept).isPositive();

    Invocation resumed = Invocation.of("sweep", scenario(), "--out", out);

    assertThat(resumed.err()).contains(kept + " finished earlier");
    assertThat(out.resolve("runs.csv")).hasSameBinaryContentAs(shared.resolve("calm/runs.csv"));
    assertThat(out.resolve("summary.csv"))
        .hasSameBinaryContentAs(shared.resolve("calm/summary.csv"));
  }

  @Test
  void killsAndAStopLoseNoFinishedRun() throws Exception {
    Random random = new Random(1);
    for (int kill = 0; kill < 2; kill++) {
      ChildJvm sweep = startAndAwait(1 + random.nextInt(RUNS / 6));
      sweep.kill();
      assertThat(sweep.exitStatus()).isEqualTo(128 + 9);
    }
    ChildJvm sweep = startAndAwait(1);
    sweep.terminate();

    assertThat(sweep.exitStatus()).isEqualTo(128 + 15);
    assertThat(sweep.err()).contains("the same command resumes");
    assertResumesToTheSameRows();
  }

  @Test
  void aWriteThatFindsNoRoomEndsTheSweepAndItResumes() throws Exception {
    // A limit on file size cuts a write short and fails the next, as a full disk does.
    ChildJvm sweep = start("sh", "-c", "ulimit -f 10; exec \"$@\"", "sh");

    assertThat(sweep.exitStatus()).isEqualTo(1);
    assertThat(sweep.out() + sweep.err())
        .contains("cannot write the results", "the same command resumes")
        .doesNotContain("Exception");
    assertThat(finishedRuns()).isLessThan(RUNS);
    assertResumesToTheSameRows();
  }
}
