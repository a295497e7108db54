package org.troupe.strategies.internal.eviction;

import java.util.random.RandomGenerator;
import org.troupe.api.About;
import org.troupe.api.Grade;
import org.troupe.api.Parameter;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.eviction.slots.SlotArrays;
import org.troupe.strategies.internal.popularity.FrequencySketch;

/** TinyLFU's admission test in front of an LRU store. */
public final class TinyLfu implements PolicyType {
  private static final Parameter<Integer> SAMPLE =
      Parameter.integer(
          "sample", 10, 1, 1000, "Look-ups between two halvings of the counts, per store entry");

  @Override
  public About about() {
    return About.of(
        "tiny-lfu",
        "LRU that refuses a newcomer unless it was lately looked up more often than the victim",
        "Einziger, Friedman and Manes, \"TinyLFU: a highly efficient cache admission policy\","
            + " ACM Transactions on Storage 13(4), 2017",
        Grade.SECONDARY,
        SAMPLE);
  }

  @Override
  public Policy create(int capacity, RandomGenerator random, Setup setup) {
    long sample = (long) setup.get(SAMPLE) * capacity;
    return new FilteredRecency(capacity, new FrequencySketch(sample, setup.names().count()));
  }

  private static final class FilteredRecency extends Lru.Recency {
    private final FrequencySketch sketch;
    private int[] names;

    FilteredRecency(int capacity, FrequencySketch sketch) {
      super(capacity);
      this.sketch = sketch;
      names = new int[SlotArrays.initialLength(capacity)];
    }

    @Override
    public void onHit(int slot, int name) {
      super.onHit(slot, name);
      sketch.add(name);
    }

    @Override
    public void onMiss(int name) {
      sketch.add(name);
    }

    @Override
    public void onInsert(int slot, int name) {
      super.onInsert(slot, name);
      names = SlotArrays.with(names, slot, name);
    }

    @Override
    public int victim() {
      boolean admitted = sketch.estimate(names[newest()]) > sketch.estimate(names[oldest()]);
      return admitted ? oldest() : newest();
    }
  }
}
