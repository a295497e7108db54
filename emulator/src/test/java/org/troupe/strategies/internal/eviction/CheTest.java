package org.troupe.strategies.internal.eviction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.emulator.internal.run.Runs;

/** One LRU store against the approximation of Che, Tung and Wang (2002). */
class CheTest {
  private static final int CATALOG = 10_000;

  @ParameterizedTest
  @CsvSource({"0.6, 1000", "0.8, 100", "1.2, 30"})
  void oneLruStoreAgrees(double alpha, int size) {
    String scenario =
        """
        topology { generator = path, routers = 1 }
        workload { catalog = %s, alpha = %s, warmup = 10000, requests = 150000 }
        strategy = lce, cache.size = %s
        """
            .formatted(CATALOG, alpha, size);

    assertThat(Runs.run(scenario).hitRatio()).isCloseTo(che(alpha, size), within(0.005));
  }

  private static double che(double alpha, int size) {
    double[] weights =
        IntStream.rangeClosed(1, CATALOG).mapToDouble(rank -> Math.pow(rank, -alpha)).toArray();
    double low = 0;
    double high = 1e9;
    while (high - low > 1e-6) {
      double time = (low + high) / 2;
      if (Arrays.stream(weights).map(weight -> -Math.expm1(-weight * time)).sum() < size) {
        low = time;
      } else {
        high = time;
      }
    }
    double time = low;
    return Arrays.stream(weights).map(weight -> -weight * Math.expm1(-weight * time)).sum()
        / Arrays.stream(weights).sum();
  }
}
