package org.troupe.strategies.internal.scheme.ccep;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.baseline.popularity.HopsSavedRanking;

/** One router's request counts, and the paper's equations 1 to 3 over them. */
class CcepPriorities extends HopsSavedRanking {
  enum EvictionOrder {
    FAR_FIRST,
    NEAR_FIRST
  }

  private final EvictionOrder eviction;

  // What each held slot adds to the total, which is kept up so that no Interest scans the store.
  private final Int2LongOpenHashMap requestsBySlot = new Int2LongOpenHashMap();
  private long requestsForHeld;

  CcepPriorities(Setup setup, int router, EvictionOrder eviction) {
    super(setup, router);
    this.eviction = eviction;
  }

  /** CP = R / AvR * d, in one division so that equal priorities compare as equal. */
  double ofCaching(int name) {
    double weight = hopsSaved(name);
    return requestsForHeld == 0 ? weight : weight * requestsBySlot.size() / requestsForHeld;
  }

  boolean beatsVictim(int name) {
    return !requestsBySlot.isEmpty() && rankOnInsert(name) > lowestRank();
  }

  /** 1 / EP, so that the highest eviction priority is the lowest rank. */
  @Override
  protected double rankOnInsert(int name) {
    return eviction == EvictionOrder.FAR_FIRST
        ? (double) requests.get(name) / hopsToSource.applyAsInt(name)
        : hopsSaved(name);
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
    long count = requests.get(name);
    requestsForHeld += count - requestsBySlot.put(slot, count);
  }
}
