package org.troupe.strategies.internal.eviction.slots;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;

/** Names that were evicted, oldest first, with the room that they took up. */
public final class GhostQueue {
  private final Int2IntLinkedOpenHashMap weights = new Int2IntLinkedOpenHashMap();
  private long total;

  /** Adds a name that is not here, with a weight of at least 1. */
  public void add(int name, int weight) {
    weights.put(name, weight);
    total += weight;
  }

  /** Returns whether the name was here. */
  public boolean remove(int name) {
    int weight = weights.remove(name);
    total -= weight;
    return weight > 0;
  }

  /** Forgets the oldest names until the rest weigh no more than this. */
  public void trimTo(long weight) {
    while (total > Math.max(0, weight)) {
      total -= weights.removeFirstInt();
    }
  }

  public long weight() {
    return total;
  }
}
