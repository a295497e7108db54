package org.troupe.strategies.internal.eviction;

import java.util.random.RandomGenerator;
import org.troupe.api.About;
import org.troupe.api.Grade;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;

/** SIEVE: CLOCK in which an entry that was hit keeps its place. */
public final class Sieve implements PolicyType {
  @Override
  public About about() {
    return About.of(
        "sieve",
        "A hand moves from old entries to new, and evicts the first not hit since it last passed",
        "Zhang, Yang, Yue, Vigfusson and Rashmi, \"SIEVE is simpler than LRU: an efficient turn-key"
            + " eviction algorithm for web caches\", NSDI 2024",
        Grade.SECONDARY);
  }

  @Override
  public Policy create(int capacity, RandomGenerator random, Setup setup) {
    return new MovingHand(capacity);
  }

  private static final class MovingHand extends Clock.SecondChance {
    /** Where the next search begins; NONE for the oldest entry. */
    private int hand = NONE;

    MovingHand(int capacity) {
      super(capacity);
    }

    @Override
    public void onRemove(int slot, int name) {
      if (hand == slot) {
        hand = newer(slot);
      }
      super.onRemove(slot, name);
    }

    @Override
    public int victim() {
      while (true) {
        int slot = hand == NONE ? oldest() : hand;
        // Room is made before the newcomer enters, so the hand turns back short of it.
        hand = newer(slot) == newest() ? NONE : newer(slot);
        if (!referenced.get(slot)) {
          return slot;
        }
        referenced.clear(slot);
      }
    }
  }
}
