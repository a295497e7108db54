package org.troupe.strategies.internal.eviction;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.random.RandomGenerator;
import org.troupe.api.About;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.citation.Citations;

/** Least frequently used, with a count for every name that the store has seen. */
public final class PerfectLfu implements PolicyType {
  @Override
  public About about() {
    return Citations.textbook(
        "perfect-lfu",
        "Evicts the name looked up least since the run began, which may be the newcomer");
  }

  @Override
  public Policy create(int capacity, RandomGenerator random, Setup setup) {
    return new LookupCounts();
  }

  private static final class LookupCounts extends Lfu.HitCounts {
    private static final int ORDER_BITS = 31;

    // A name's count, and in the low bits how many names were seen before it.
    private final Int2LongOpenHashMap seen = new Int2LongOpenHashMap();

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

    private long count(int name) {
      seen.defaultReturnValue(seen.size());
      return seen.addTo(name, 1L << ORDER_BITS) + (1L << ORDER_BITS);
    }
  }
}
