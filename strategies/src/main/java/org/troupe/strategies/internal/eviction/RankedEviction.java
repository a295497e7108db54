package org.troupe.strategies.internal.eviction;

import org.troupe.api.Policy;
import org.troupe.strategies.internal.eviction.slots.SlotHeap;

/**
 * For a scheme with its own eviction rule: evicts the entry of lowest rank, the least recently used
 * among equals, and never the newcomer. An entry is ranked when it is stored and at each hit.
 */
public abstract class RankedEviction implements Policy {
  private final SlotHeap heap = new SlotHeap();
  private long clock;
  private int newcomer;

  /** The rank of a name that has just been stored. */
  protected abstract double rankOnInsert(int name);

  /** The rank of a name that has just been hit. By default, as if it were stored now. */
  protected double rankOnHit(int name, double before) {
    return rankOnInsert(name);
  }

  /** The next victim's rank. The store must not be empty. */
  public final double lowestRank() {
    return heap.rank(heap.lowest());
  }

  @Override
  public void onHit(int slot, int name) {
    heap.update(slot, rankOnHit(name, heap.rank(slot)), clock++);
  }

  @Override
  public void onInsert(int slot, int name) {
    heap.add(slot, rankOnInsert(name), clock++);
    newcomer = slot;
  }

  @Override
  public void onRemove(int slot, int name) {
    heap.remove(slot);
  }

  @Override
  public final int victim() {
    return heap.lowestBut(newcomer);
  }
}
