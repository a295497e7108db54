package org.troupe.strategies.internal.eviction.slots;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** Sizing of the arrays that policies index by slot. */
public final class SlotArrays {
  private static final int EAGER = 256;

  private SlotArrays() {}

  /** Room for a small store and its newcomer. A large store's arrays grow as it fills. */
  public static int initialLength(int capacity) {
    return Math.min(capacity, EAGER) + 1;
  }

  /** Sets an element, and returns the array, grown if need be. */
  public static int[] with(int[] array, int index, int value) {
    int[] grown = IntArrays.grow(array, index + 1);
    grown[index] = value;
    return grown;
  }
}
