package org.troupe.monitoring.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTheoryTest {
  @Test
  void theOptimumIsTheShareOfTheTopNames() {
    double all = IntStream.rangeClosed(1, 100_000).mapToDouble(rank -> 1.0 / rank).sum();

    assertThat(StoreTheory.of(100_000, 1, 0, 2, "").optimum()).isCloseTo(1.5 / all, within(1e-7));
    assertThat(StoreTheory.of(100_000, 1, 0, 2, "lfu").che()).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lru", "fifo"})
  void equalDemandGivesTheStoresShareAndAStoreForAllNamesGivesOne(String policy) {
    assertThat(StoreTheory.of(50_000, 0, 0, 500, policy).che()).isCloseTo(0.01, within(1e-7));
    assertThat(StoreTheory.of(10, 0.8, 0, 20, policy)).isEqualTo(new StoreTheory(1, 1));
  }
}
