package org.troupe.strategies.internal.popularity;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** Four-byte counts that stop at their largest value, where they would turn negative. */
public final class CappedCounts {
  private CappedCounts() {}

  public static int sum(int count, int more) {
    return (int) Math.min(Integer.MAX_VALUE, (long) count + more);
  }

  public static void add(Int2IntOpenHashMap counts, int name, int more) {
    if (counts.addTo(name, more) > Integer.MAX_VALUE - more) {
      counts.put(name, Integer.MAX_VALUE);
    }
  }
}
