package org.troupe.actors.internal.routing;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.troupe.scenarios.internal.topology.model.Network;

/**
 * Visits routers in order of cost. JGraphT's search has one start, but replicas and detours need
 * several, each with a cost of its own.
 */
final class Dijkstra {
  static final int DONE = -1;

  private record Reached(double cost, int router) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return Double.compare(cost, other.cost);
    }
  }

  private final Network network;
  private final IntPredicate mayUseFace;
  private final PriorityQueue<Reached> frontier = new PriorityQueue<>();
  private final Int2DoubleOpenHashMap costs = new Int2DoubleOpenHashMap();

  Dijkstra(Network network, IntPredicate mayUseFace) {
    this.network = network;
    this.mayUseFace = mayUseFace;
    costs.defaultReturnValue(Double.POSITIVE_INFINITY);
  }

  void reach(int router, double cost) {
    if (cost < costs.get(router)) {
      costs.put(router, cost);
      frontier.add(new Reached(cost, router));
    }
  }

  /** The cheapest router not yet visited, or {@link #DONE}. */
  int next() {
    while (!frontier.isEmpty()) {
      Reached nearest = frontier.remove();
      if (nearest.cost() == costs.get(nearest.router())) {
        reachNeighbours(nearest);
        return nearest.router();
      }
    }
    return DONE;
  }

  private void reachNeighbours(Reached from) {
    for (int index = 0; index < network.degree(from.router()); index++) {
      int face = network.face(from.router(), index);
      if (network.isRouter(network.peer(face)) && mayUseFace.test(face)) {
        reach(network.peer(face), from.cost() + Routes.cost(network.linkOf(face)));
      }
    }
  }

  /** Final for a visited router; infinite for one that has not been reached. */
  double cost(int router) {
    return costs.get(router);
  }
}
