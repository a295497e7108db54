package org.troupe.strategies.internal.scheme.networkgain;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.troupe.api.Router;
import org.troupe.api.Store;

/**
 * Makes a store follow the plan. A planned name is stored when its Data next passes. Whatever room
 * the plan leaves serves the router's own consumers, by LRU.
 */
final class PlannedStore {
  private final Router router;
  private final IntOpenHashSet planned = new IntOpenHashSet();

  /** Held but not planned, the least recently used first. */
  private final IntLinkedOpenHashSet spare = new IntLinkedOpenHashSet();

  PlannedStore(Router router) {
    this.router = router;
  }

  void plan(int name, boolean keep) {
    if (keep) {
      planned.add(name);
      spare.remove(name);
    } else if (planned.remove(name) && router.store().contains(name)) {
      spare.add(name);
    }
  }

  void dropPlan() {
    for (int name : planned.toIntArray()) {
      plan(name, false);
    }
  }

  void offer(int name, boolean forOwnConsumer) {
    Store store = router.store();
    boolean wanted = planned.contains(name);
    boolean tolerated = forOwnConsumer && planned.size() < store.capacity();
    if (!(wanted || tolerated) || store.contains(name)) {
      return;
    }
    while (!store.hasRoomFor(name) && !spare.isEmpty()) {
      store.remove(spare.removeFirstInt());
    }
    if ((wanted || store.hasRoomFor(name)) && store.insert(name) && !wanted) {
      spare.add(name);
    }
  }

  void touch(int name) {
    if (spare.contains(name)) {
      spare.addAndMoveToLast(name);
    }
  }

  void evicted(int name) {
    spare.remove(name);
  }
}
