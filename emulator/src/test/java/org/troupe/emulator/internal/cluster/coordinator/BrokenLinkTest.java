package org.troupe.emulator.internal.cluster.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.emulator.internal.cli.ChildJvm;
import org.troupe.emulator.internal.cli.Invocation;

/** One link between two JVMs fails, while both still reach the third. */
@Timeout(600)
@EnabledIfSystemProperty(named = "troupe.slow", matches = "true")
class BrokenLinkTest {
  private static final String HASTY = "-Dtroupe.cluster.patience=5s";
  private static final int RUNS = 150;
  private static final String SWEEP =
      """
      workload { warmup = 0, requests = 15000 }
      sweep { repeats = %s, vary.strategy = [lce] }
      """
          .formatted(RUNS);

  @TempDir Path folder;

  @Test
  void aSweepGoesOnWithTheWorkerThatTheCoordinatorStillReaches() throws Exception {
    sweepWithABrokenLink(true);
  }

  @Test
  void aSweepGoesOnWithOneOfTwoWorkersThatCannotReachEachOther() throws Exception {
    sweepWithABrokenLink(false);
  }

  private void sweepWithABrokenLink(boolean atCoordinator) throws Exception {
    Path scenario = Files.writeString(folder.resolve("sweep.conf"), SWEEP);
    Path rows = folder.resolve("spread/runs.csv");
    List<String> breakable =
        Invocation.words(
            HASTY, BreakableLink.options(Files.createDirectory(folder.resolve("extension"))));
    try (LoopbackCluster lab = new LoopbackCluster(folder)) {
      ChildJvm coordinator =
          lab.start(
              breakable,
              "sweep",
              scenario,
              "--out",
              rows.getParent(),
              "--cluster",
              lab.address,
              "--workers=2");
      ChildJvm first = lab.start(breakable, "worker", "--threads=1", "--join", lab.address);
      first.awaitErr("joined");
      String address = ChildJvm.freeAddress();
      ChildJvm second = lab.worker(HASTY, "--threads=1", "--bind", address);
      coordinator.await("the first rows", () -> lines(rows) > 2);

      Files.writeString(
          (atCoordinator ? coordinator : first).folder().resolve(BreakableLink.FILE), address);

      coordinator.requireSuccess();
      first.requireSuccess();
      assertThat(coordinator.err()).contains("worker " + address + " was lost; 1 left");
      assertThat(first.err()).doesNotContain("dropped");
      second.awaitErr("dropped");
    }
    assertThat(lines(rows)).isEqualTo(RUNS + 1);
  }

  private static long lines(Path file) {
    return ChildJvm.textOf(file).lines().count();
  }
}
