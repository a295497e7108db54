package org.troupe.strategies.internal.eviction;

import java.util.random.RandomGenerator;
import org.troupe.api.About;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.citation.Citations;

/** First in, first out. */
public final class Fifo implements PolicyType {
  @Override
  public About about() {
    return Citations.textbook("fifo", "Evicts the entry stored earliest");
  }

  @Override
  public Policy create(int capacity, RandomGenerator random, Setup setup) {
    return new Lru.Recency(capacity) {
      @Override
      public void onHit(int slot, int name) {}
    };
  }
}
