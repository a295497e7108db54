package org.troupe.strategies.internal.eviction;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.troupe.api.About;
import org.troupe.api.Grade;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;

/** CLOCK with one reference bit, also known as second chance. */
public final class Clock implements PolicyType {
  @Override
  public About about() {
    return About.of(
        "clock",
        "Evicts the oldest entry, but one that was hit goes round again",
        "Corbato, \"A paging experiment with the Multics system\", MIT Project MAC, 1968",
        Grade.SECONDARY);
  }

  @Override
  public Policy create(int capacity, RandomGenerator random, Setup setup) {
    return new SecondChance(capacity);
  }

  /** A queue in which a hit only sets a bit. */
  static class SecondChance extends Lru.Recency {
    final BitSet referenced = new BitSet();

    SecondChance(int capacity) {
      super(capacity);
    }

    @Override
    public void onHit(int slot, int name) {
      referenced.set(slot);
    }

    @Override
    public void onRemove(int slot, int name) {
      super.onRemove(slot, name);
      referenced.clear(slot);
    }

    @Override
    public int victim() {
      int newcomer = newest();
      while (referenced.get(oldest())) {
        referenced.clear(oldest());
        renew(oldest());
        renew(newcomer);
      }
      return oldest();
    }
  }
}
