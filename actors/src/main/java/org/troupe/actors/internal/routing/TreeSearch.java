package org.troupe.actors.internal.routing;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.troupe.scenarios.internal.topology.model.Network;

/** One search outwards from a destination, or from all its replicas at once. */
final class TreeSearch {
  private static final int SMALLEST_TREE = 64;

  private final Network network;
  private final Routes routes;
  private final int destination;

  TreeSearch(Routes routes, int destination) {
    this.routes = routes;
    this.destination = destination;
    network = routes.network();
  }

  /** The tree that covers this router, and at least this many. A large one covers all. */
  RouteTree growTo(int router, int atLeast) {
    int wanted = Math.max(atLeast, SMALLEST_TREE);
    int largest = network.routers() / 4;
    if (wanted < largest) {
      Dijkstra search = start(false);
      IntArrayList visited = new IntArrayList();
      boolean found = false;
      for (int next = search.next(); next != Dijkstra.DONE; next = search.next()) {
        visited.add(next);
        found |= next == router;
        if (visited.size() >= largest) {
          break;
        } else if (found && visited.size() >= wanted) {
          return partial(search, visited);
        }
      }
    }
    return whole();
  }

  private Dijkstra start(boolean whole) {
    Dijkstra search = new Dijkstra(routes, routes::isUp, whole);
    for (int node : routes.replicasOf(destination).toArray()) {
      if (network.isRouter(node)) {
        search.reach(node, 0, Routes.NO_FACE);
      } else if (routes.isUp(network.face(node, 0))) {
        int face = network.face(node, 0) ^ 1;
        search.reach(network.routerOf(node), routes.costOf(face), face);
      }
    }
    return search;
  }

  private RouteTree partial(Dijkstra search, IntArrayList visited) {
    Int2IntOpenHashMap places = new Int2IntOpenHashMap(visited.size());
    visited.forEach((int router) -> places.put(router, places.size()));
    RouteTree.Builder tree = new RouteTree.Builder(routes, places, visited.size());
    visited.forEach((int router) -> tree.add(router, search.face(router), search.cost(router)));
    return tree.build();
  }

  private RouteTree whole() {
    Dijkstra search = start(true);
    RouteTree.Builder tree = new RouteTree.Builder(routes, null, network.routers());
    for (int next = search.next(); next != Dijkstra.DONE; next = search.next()) {
      tree.add(next, search.face(next), search.cost(next));
    }
    return tree.build();
  }
}
