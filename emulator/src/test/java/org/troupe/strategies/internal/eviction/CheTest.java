package org.troupe.strategies.internal.eviction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.stats.StoreTheory;

/** One store against the approximation of Che, Tung and Wang (2002). */
class CheTest {
  private static final int CATALOG = 10_000;

  @ParameterizedTest
  @CsvSource({
    "0.6, 1000, lru",
    "0.8, 100, lru",
    "1.2, 30, lru",
    "0.8, 100, fifo",
    "1.0, 300, random"
  })
  void oneStoreAgrees(double alpha, int size, String policy) {
    String scenario =
        """
        topology { generator = path, routers = 1 }
        workload { catalog = %s, alpha = %s, warmup = 10000, requests = 150000 }
        strategy = lce, cache { size = %s, policy = %s }
        """
            .formatted(CATALOG, alpha, size, policy);

    assertThat(Runs.run(scenario).hitRatio())
        .isCloseTo(StoreTheory.of(CATALOG, alpha, 0, size, policy).che(), within(0.005));
  }
}
