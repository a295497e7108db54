package org.troupe.strategies.internal.eviction;

import java.util.random.RandomGenerator;
import org.troupe.api.About;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.citation.Citations;

/** CLIMB, also known as the transposition rule. */
public final class Climb implements PolicyType {
  @Override
  public About about() {
    return Citations.textbook(
        "climb", "A hit moves an entry up one place; a newcomer replaces the bottom entry");
  }

  @Override
  public Policy create(int capacity, RandomGenerator random, Setup setup) {
    return new Transposition(capacity);
  }

  /** The list's oldest end is the bottom. */
  private static final class Transposition extends Lru.Recency {
    Transposition(int capacity) {
      super(capacity);
    }

    @Override
    public void onHit(int slot, int name) {
      int above = newer(slot);
      if (above != NONE) {
        unlink(slot);
        addAfter(above, slot);
      }
    }

    @Override
    public void onInsert(int slot, int name) {
      addAfter(NONE, slot);
    }

    @Override
    public int victim() {
      int newcomer = oldest();
      return newer(newcomer) == NONE ? newcomer : newer(newcomer);
    }
  }
}
