package org.troupe.emulator.internal.cluster.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.emulator.internal.cli.ChildJvm;
import org.troupe.emulator.internal.cli.Invocation;

@Timeout(600)
class SpreadSweepTest {
  private static final String HASTY = "-Dtroupe.cluster.patience=5s";
  private static final String SWEEP =
      """
      topology.file = ring.txt
      workload { warmup = 0, requests = 5000, catalog = 500 }
      sweep { repeats = 24, vary.strategy = [lce, cpepc] }
      """;

  @TempDir Path folder;

  @Test
  void endsWithTheLocalRowsWhoeverIsKilledOrPaused() throws Exception {
    StringBuilder ring = new StringBuilder();
    for (int router = 0; router < 30; router++) {
      ring.append("r" + router + " r" + (router + 1) % 30 + "\n");
    }
    Files.writeString(folder.resolve("ring.txt"), ring);
    Path scenario = Files.writeString(folder.resolve("sweep.conf"), SWEEP);
    Path rows = folder.resolve("spread/runs.csv");
    List<String> sweep = List.of("sweep", scenario.toString(), "--out=" + rows.getParent());

    try (LoopbackCluster lab = new LoopbackCluster(folder)) {
      ChildJvm killed = lab.worker(HASTY, "--threads=1");
      ChildJvm paused = lab.worker(HASTY, "--threads=1");
      ChildJvm coordinator = lab.coordinator(HASTY, sweep, 2);
      coordinator.await("the first rows", () -> lines(rows) > 2);
      killed.kill();
      paused.signal("STOP");
      Invocation.of("sweep", scenario, "--threads=1", "--out", folder.resolve("local")).succeeded();
      coordinator.awaitErr("none is left");

      long before = lines(rows);
      paused.signal("CONT");
      coordinator.await("rows from the resumed worker", () -> lines(rows) > before + 2);
      coordinator.kill();
      assertThat(lines(rows)).isLessThan(49);
      assertThat(paused.err()).contains("dropped");

      lab.coordinate(sweep, 1).succeeded();
      paused.requireSuccess();
      try (Stream<Path> left = Files.list(paused.folder())) {
        assertThat(left).noneMatch(path -> path.getFileName().toString().startsWith("troupe"));
      }
    }

    assertThat(lines(rows)).isEqualTo(49);
    assertThat(rows).hasSameTextualContentAs(folder.resolve("local/runs.csv"));
  }

  private static long lines(Path file) {
    return ChildJvm.textOf(file).lines().count();
  }
}
