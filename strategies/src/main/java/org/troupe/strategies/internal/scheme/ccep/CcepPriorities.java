package org.troupe.strategies.internal.scheme.ccep;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntUnaryOperator;
import org.troupe.strategies.internal.eviction.RankedEviction;

/** One router's request counts, and the paper's equations 1 to 3 over them. */
final class CcepPriorities extends RankedEviction {
  enum EvictionOrder {
    FAR_FIRST,
    NEAR_FIRST
  }

  private final IntUnaryOperator hopsToSource;
  private final EvictionOrder eviction;
  private final Int2IntOpenHashMap requests = new Int2IntOpenHashMap();
  // What each held slot adds to the total, which is kept up so that no Interest scans the store.
  private final Int2IntOpenHashMap requestsBySlot = new Int2IntOpenHashMap();
  private long requestsForHeld;

  CcepPriorities(IntUnaryOperator hopsToSource, EvictionOrder eviction) {
    this.hopsToSource = hopsToSource;
    this.eviction = eviction;
  }

  void countRequest(int name) {
    requests.addTo(name, 1);
  }

  /** CP = R / AvR * d, in one division so that equal priorities compare as equal. */
  double ofCaching(int name) {
    double weight = (double) requests.get(name) * hopsToSource.applyAsInt(name);
    return requestsForHeld == 0 ? weight : weight * requestsBySlot.size() / requestsForHeld;
  }

  boolean beatsVictim(int name) {
    return !requestsBySlot.isEmpty() && rankOnInsert(name) > lowestRank();
  }

  /** 1 / EP, so that the highest eviction priority is the lowest rank. */
  @Override
  protected double rankOnInsert(int name) {
    double count = requests.get(name);
    int hops = hopsToSource.applyAsInt(name);
    return eviction == EvictionOrder.FAR_FIRST ? count / hops : count * hops;
  }

  @Override
  public void onHit(int slot, int name) {
    super.onHit(slot, name);
    recount(slot, name);
  }

  @Override
  public void onInsert(int slot, int name) {
    super.onInsert(slot, name);
    recount(slot, name);
  }

  @Override
  public void onRemove(int slot, int name) {
    super.onRemove(slot, name);
    requestsForHeld -= requestsBySlot.remove(slot);
  }

  private void recount(int slot, int name) {
    int count = requests.get(name);
    requestsForHeld += count - requestsBySlot.put(slot, count);
  }
}
