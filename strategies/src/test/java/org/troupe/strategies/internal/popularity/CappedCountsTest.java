package org.troupe.strategies.internal.popularity;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.junit.jupiter.api.Test;

class CappedCountsTest {
  @Test
  void aCountStopsAtItsLargestValue() {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    CappedCounts.add(counts, 7, Integer.MAX_VALUE - 2);
    CappedCounts.add(counts, 7, 1);
    assertThat(counts.get(7)).isEqualTo(Integer.MAX_VALUE - 1);
    CappedCounts.add(counts, 7, 2);
    assertThat(counts.get(7)).isEqualTo(Integer.MAX_VALUE);
    assertThat(CappedCounts.sum(Integer.MAX_VALUE, 1)).isEqualTo(Integer.MAX_VALUE);
  }
}
