package org.troupe.actors.internal.store;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A set of names, each in a numbered slot. */
final class SlotTable {
  static final int ABSENT = -1;

  /** Up to here, scanning a cache line or two of names beats hashing. */
  private static final int SCAN_LIMIT = 32;

  /** A slot's name; or, if it is free, {@code -2 - next}, with the next free slot or -1. */
  private int[] names;

  private @Nullable Int2IntOpenHashMap index;
  private int everUsed;
  private int firstFree = ABSENT;
  private int size;

  SlotTable(int expected) {
    names = new int[Math.max(1, Math.min(expected, SCAN_LIMIT))];
  }

  int size() {
    return size;
  }

  int find(int name) {
    if (index != null) {
      return index.get(name);
    }
    for (int slot = 0; slot < everUsed; slot++) {
      if (names[slot] == name) {
        return slot;
      }
    }
    return ABSENT;
  }

  /** The name in a slot, or {@link #ABSENT}. */
  int nameAt(int slot) {
    return slot >= 0 && slot < everUsed && names[slot] >= 0 ? names[slot] : ABSENT;
  }

  /** Adds a name that is not there, and returns its slot. */
  int add(int name) {
    int slot = firstFree;
    if (slot == ABSENT) {
      if (everUsed == names.length) {
        grow();
      }
      slot = everUsed++;
    } else {
      firstFree = -2 - names[slot];
    }
    names[slot] = name;
    size++;
    if (index != null) {
      index.put(name, slot);
    }
    return slot;
  }

  void remove(int slot) {
    if (index != null) {
      index.remove(names[slot]);
    }
    names[slot] = -2 - firstFree;
    firstFree = slot;
    size--;
  }

  int[] names() {
    int[] held = new int[size];
    int count = 0;
    for (int slot = 0; slot < everUsed; slot++) {
      if (names[slot] >= 0) {
        held[count++] = names[slot];
      }
    }
    return held;
  }

  private void grow() {
    names = Arrays.copyOf(names, 2 * names.length);
    if (index == null && names.length > SCAN_LIMIT) {
      index = new Int2IntOpenHashMap(names.length, 0.5f);
      index.defaultReturnValue(ABSENT);
      for (int slot = 0; slot < everUsed; slot++) {
        index.put(names[slot], slot);
      }
    }
  }
}
