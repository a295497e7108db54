package org.troupe.emulator.internal.observe.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.bench.FaultFuzz;
import org.troupe.bench.RandomScenarios.Level;

class RandomFaultsTest {
  @Test
  void randomSchedulesWithLossKeepEveryInvariant(@TempDir Path folder) {
    assertThat(FaultFuzz.run(folder, 1, 300, "cpepc")).isEmpty();
  }

  @Test
  void soDoThoseWithNextHopsReplicasAndSegments(@TempDir Path folder) {
    assertThat(FaultFuzz.run(folder, 1, 40, FaultFuzz.STRATEGIES, Level.ALL_FEATURES)).isEmpty();
  }

  /** Its routers queue three packets, which requests from all routers at once would overflow. */
  @Test
  void theCheckOfRecoveryDoesNotOverloadTheRoutersItself(@TempDir Path files) {
    assertThat(FaultFuzz.run(files, 7470, 1, List.of("cpepc"), Level.ALL_FEATURES)).isEmpty();
  }
}
