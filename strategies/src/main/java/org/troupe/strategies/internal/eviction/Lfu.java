package org.troupe.strategies.internal.eviction;

import java.util.random.RandomGenerator;
import org.troupe.api.About;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.citation.Citations;
import org.troupe.strategies.internal.eviction.slots.SlotHeap;

/** Least frequently used, counting only while a name is held. */
public final class Lfu implements PolicyType {
  @Override
  public About about() {
    return Citations.textbook(
        "lfu",
        "Evicts the entry with the fewest hits since it was stored, which may be the newcomer");
  }

  @Override
  public Policy create(int capacity, RandomGenerator random, Setup setup) {
    return new HitCounts();
  }

  static class HitCounts implements Policy {
    final SlotHeap heap = new SlotHeap();
    private long insertions;

    @Override
    public void onHit(int slot, int name) {
      heap.update(slot, heap.rank(slot) + 1, heap.stamp(slot));
    }

    @Override
    public void onInsert(int slot, int name) {
      heap.add(slot, 1, insertions++);
    }

    @Override
    public void onRemove(int slot, int name) {
      heap.remove(slot);
    }

    @Override
    public int victim() {
      return heap.lowest();
    }
  }
}
