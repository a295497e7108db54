package org.troupe.strategies.internal.eviction.slots;

import java.util.Arrays;

/** Slots from oldest to newest: a doubly linked ring in one array, with no hashing. */
public class SlotList {
  /** What lies beyond either end. */
  public static final int NONE = -1;

  // A slot's older neighbour is at 2 * slot + 2 and its newer one next to it, so NONE is the head.
  private int[] links;

  public SlotList(int capacity) {
    links = new int[2 * SlotArrays.initialLength(capacity) + 2];
    links[0] = NONE;
    links[1] = NONE;
  }

  public final int oldest() {
    return links[1];
  }

  public final int newest() {
    return links[0];
  }

  public final int newer(int slot) {
    return links[2 * slot + 3];
  }

  public final void addNewest(int slot) {
    addAfter(links[0], slot);
  }

  /** Puts a slot just newer than {@code older}, or makes it the oldest if that is NONE. */
  public final void addAfter(int older, int slot) {
    if (2 * slot + 3 >= links.length) {
      links = Arrays.copyOf(links, 4 * slot + 4);
    }
    int newer = links[2 * older + 3];
    links[2 * slot + 2] = older;
    links[2 * slot + 3] = newer;
    links[2 * older + 3] = slot;
    links[2 * newer + 2] = slot;
  }

  public final void unlink(int slot) {
    int older = links[2 * slot + 2];
    int newer = links[2 * slot + 3];
    links[2 * older + 3] = newer;
    links[2 * newer + 2] = older;
  }

  public final void renew(int slot) {
    unlink(slot);
    addNewest(slot);
  }
}
