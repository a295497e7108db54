package org.troupe.strategies.internal.eviction;

import java.util.random.RandomGenerator;
import org.troupe.api.About;
import org.troupe.api.Grade;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.citation.Citations;
import org.troupe.strategies.internal.eviction.slots.SlotList;

/** CLIMB, also known as the transposition rule. */
public final class Climb implements PolicyType {
  @Override
  public About about() {
    return About.of(
        "climb",
        "A hit moves an entry up one place; a newcomer replaces the bottom entry",
        Citations.AS_IN_ICARUS,
        Grade.SECONDARY);
  }

  @Override
  public Policy create(int capacity, RandomGenerator random, Setup setup) {
    return new Ladder(capacity);
  }

  /** The list's oldest end is the bottom. */
  private static final class Ladder extends SlotList implements Policy {
    Ladder(int capacity) {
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
    public void onRemove(int slot, int name) {
      unlink(slot);
    }

    @Override
    public int victim() {
      int newcomer = oldest();
      return newer(newcomer) == NONE ? newcomer : newer(newcomer);
    }
  }
}
