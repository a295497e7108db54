package org.troupe.strategies.internal.scheme.pepc;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongIterator;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A long for each of some names. Once there are many, the low names move from a hash map to an
 * array of about the same size: each leader updates each name, and two cache misses for that were a
 * fifth of a run.
 */
final class NameEntries {
  static final long ABSENT = -1;

  private static final int FEWEST_FOR_ARRAY = 256;
  private static final int NAMES_PER_ENTRY = 4;

  private final Int2LongOpenHashMap high = new Int2LongOpenHashMap();
  private final boolean mayUseArray;
  private long[] low = {};
  private int inArray;

  /** Entries that are to be walked or removed must all stay in the map. */
  NameEntries(boolean mayUseArray) {
    this.mayUseArray = mayUseArray;
    high.defaultReturnValue(ABSENT);
  }

  int size() {
    return inArray + high.size();
  }

  long get(int name) {
    return name < low.length ? low[name] : high.get(name);
  }

  void put(int name, long entry) {
    if (name < low.length) {
      inArray += low[name] == ABSENT ? 1 : 0;
      low[name] = entry;
    } else if (high.put(name, entry) == ABSENT && isArrayOutgrown()) {
      growArray();
    }
  }

  private boolean isArrayOutgrown() {
    return mayUseArray && size() >= Math.max(FEWEST_FOR_ARRAY, 2 * low.length / NAMES_PER_ENTRY);
  }

  private void growArray() {
    int before = low.length;
    low = Arrays.copyOf(low, NAMES_PER_ENTRY * size());
    Arrays.fill(low, before, low.length, ABSENT);
    for (int name : high.keySet().toIntArray()) {
      if (name < low.length) {
        put(name, high.remove(name));
      }
    }
  }

  int[] names() {
    IntStream lowNames = IntStream.range(0, low.length).filter(name -> low[name] != ABSENT);
    return IntStream.concat(lowNames, IntStream.of(high.keySet().toIntArray())).toArray();
  }

  /** All entries of a table that uses no array. */
  LongIterator iterator() {
    return high.values().iterator();
  }
}
