package org.troupe.actors.internal.routing;

import java.util.Arrays;

/** Routers by cost, in a binary heap of plain numbers. A router may be in it more than once. */
final class Frontier {
  private double[] costs = new double[16];
  private int[] routers = new int[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  double leastCost() {
    return costs[0];
  }

  void add(int router, double cost) {
    if (size == costs.length) {
      costs = Arrays.copyOf(costs, 2 * size);
      routers = Arrays.copyOf(routers, 2 * size);
    }
    rise(size++, router, cost);
  }

  int removeCheapest() {
    int cheapest = routers[0];
    size--;
    // The last entry belongs near the bottom, so the gap sinks all the way before it is filled.
    int gap = 0;
    for (int child = 1; child < size; child = 2 * gap + 1) {
      child += child + 1 < size && costs[child + 1] < costs[child] ? 1 : 0;
      put(gap, routers[child], costs[child]);
      gap = child;
    }
    rise(gap, routers[size], costs[size]);
    return cheapest;
  }

  private void rise(int gap, int router, double cost) {
    while (gap > 0 && cost < costs[(gap - 1) / 2]) {
      int parent = (gap - 1) / 2;
      put(gap, routers[parent], costs[parent]);
      gap = parent;
    }
    put(gap, router, cost);
  }

  private void put(int at, int router, double cost) {
    routers[at] = router;
    costs[at] = cost;
  }
}
