package org.troupe.strategies.internal.eviction;

import java.util.random.RandomGenerator;
import org.troupe.api.About;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.citation.Citations;
import org.troupe.strategies.internal.eviction.slots.SlotList;

/** Least recently used. */
public final class Lru implements PolicyType {
  @Override
  public About about() {
    return Citations.textbook("lru", "Evicts the entry unused for longest");
  }

  @Override
  public Policy create(int capacity, RandomGenerator random, Setup setup) {
    return new Recency(capacity);
  }

  // It is the list, and holds none, to save a pointer chase on every look-up.
  static class Recency extends SlotList implements Policy {
    Recency(int capacity) {
      super(capacity);
    }

    @Override
    public void onHit(int slot, int name) {
      renew(slot);
    }

    @Override
    public void onInsert(int slot, int name) {
      addNewest(slot);
    }

    @Override
    public void onRemove(int slot, int name) {
      unlink(slot);
    }

    @Override
    public int victim() {
      return oldest();
    }
  }
}
