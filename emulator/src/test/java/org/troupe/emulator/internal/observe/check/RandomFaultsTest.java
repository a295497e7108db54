package org.troupe.emulator.internal.observe.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.bench.FaultFuzz;

class RandomFaultsTest {
  @Test
  void randomSchedulesWithLossKeepEveryInvariant(@TempDir Path folder) {
    assertThat(FaultFuzz.run(folder, 1, 300, "cpepc")).isEmpty();
  }
}
