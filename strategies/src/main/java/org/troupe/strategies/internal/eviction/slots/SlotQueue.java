package org.troupe.strategies.internal.eviction.slots;

/** A list of slots that knows which it holds, and how much room they take up. */
public final class SlotQueue extends SlotList {
  /** By slot; 0 for one that is not here. */
  private int[] weights = new int[0];

  private long total;

  public SlotQueue(int capacity) {
    super(capacity);
  }

  /** Adds a slot as the newest, with a weight of at least 1. */
  public void add(int slot, int weight) {
    addNewest(slot);
    weights = SlotArrays.with(weights, slot, weight);
    total += weight;
  }

  /** Takes out a slot that is here, and returns its weight. */
  public int remove(int slot) {
    unlink(slot);
    int weight = weights[slot];
    weights[slot] = 0;
    total -= weight;
    return weight;
  }

  public boolean contains(int slot) {
    return slot < weights.length && weights[slot] > 0;
  }

  public long weight() {
    return total;
  }

  public long weightWithout(int slot) {
    return contains(slot) ? total - weights[slot] : total;
  }
}
