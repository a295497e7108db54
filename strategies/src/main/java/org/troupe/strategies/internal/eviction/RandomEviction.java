package org.troupe.strategies.internal.eviction;

import java.util.random.RandomGenerator;
import org.troupe.api.About;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.citation.Citations;
import org.troupe.strategies.internal.eviction.slots.SlotArrays;

/** Random replacement. */
public final class RandomEviction implements PolicyType {
  @Override
  public About about() {
    return Citations.textbook("random", "Evicts an entry drawn uniformly, never the newcomer");
  }

  @Override
  public Policy create(int capacity, RandomGenerator random, Setup setup) {
    return new UniformDraw(capacity, random);
  }

  private static final class UniformDraw implements Policy {
    private final RandomGenerator random;
    private int[] held; // The newcomer is last.
    private int[] places;
    private int size;

    UniformDraw(int capacity, RandomGenerator random) {
      this.random = random;
      held = new int[SlotArrays.initialLength(capacity)];
      places = new int[held.length];
    }

    @Override
    public void onHit(int slot, int name) {}

    @Override
    public void onInsert(int slot, int name) {
      put(slot, size++);
    }

    @Override
    public void onRemove(int slot, int name) {
      int last = held[--size];
      if (last != slot) {
        put(held[size - 1], places[slot]);
        put(last, size - 1);
      }
    }

    @Override
    public int victim() {
      return held[size == 1 ? 0 : random.nextInt(size - 1)];
    }

    private void put(int slot, int place) {
      held = SlotArrays.with(held, place, slot);
      places = SlotArrays.with(places, slot, place);
    }
  }
}
