package org.troupe.strategies.internal.eviction;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.random.RandomGenerator;
import org.troupe.api.About;
import org.troupe.api.Grade;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.citation.Citations;
import org.troupe.strategies.internal.eviction.slots.SlotHeap;

/** Least frequently used, with a count for every name that the store has seen. */
public final class PerfectLfu implements PolicyType {
  @Override
  public About about() {
    return About.of(
        "perfect-lfu",
        "Evicts the name looked up least since the run began, which may be the newcomer",
        Citations.AS_IN_ICARUS,
        Grade.SECONDARY);
  }

  @Override
  public Policy create(int capacity, RandomGenerator random, Setup setup) {
    return new History();
  }

  private static final class History implements Policy {
    private static final int ORDER_BITS = 31;

    // A name's count, and in the low bits how many names were seen before it.
    private final Int2LongOpenHashMap seen = new Int2LongOpenHashMap();
    private final SlotHeap heap = new SlotHeap();

    @Override
    public void onHit(int slot, int name) {
      heap.update(slot, (double) (count(name) >>> ORDER_BITS), heap.stamp(slot));
    }

    @Override
    public void onMiss(int name) {
      count(name);
    }

    @Override
    public void onInsert(int slot, int name) {
      long entry = count(name);
      heap.add(slot, (double) (entry >>> ORDER_BITS), entry & Integer.MAX_VALUE);
    }

    @Override
    public void onRemove(int slot, int name) {
      heap.remove(slot);
    }

    @Override
    public int victim() {
      return heap.lowest();
    }

    private long count(int name) {
      seen.defaultReturnValue(seen.size());
      return seen.addTo(name, 1L << ORDER_BITS) + (1L << ORDER_BITS);
    }
  }
}
