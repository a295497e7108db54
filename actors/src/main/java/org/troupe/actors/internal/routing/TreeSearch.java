package org.troupe.actors.internal.routing;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.troupe.scenarios.internal.topology.model.Network;

/** One search outwards from a destination, or from all its replicas at once. */
final class TreeSearch {
  private static final int SMALLEST_TREE = 64;

  private final Network network;
  private final Routes routes;
  private final int destination;
  private final Dijkstra search;
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();
  private final DoubleArrayList costs = new DoubleArrayList();
  private final IntArrayList faces = new IntArrayList();
  private final IntArrayList hops = new IntArrayList();
  private final LongArrayList delays = new LongArrayList();

  TreeSearch(Routes routes, int destination) {
    this.routes = routes;
    this.destination = destination;
    network = routes.network();
    search = new Dijkstra(network, routes::isUp);
    places.defaultReturnValue(-1);
    routes.replicasOf(destination).forEach(this::startAt);
  }

  private void startAt(int node) {
    if (network.isRouter(node)) {
      search.reach(node, 0);
    } else if (routes.isUp(network.face(node, 0))) {
      search.reach(network.routerOf(node), Routes.cost(network.linkOf(network.face(node, 0))));
    }
  }

  /** The tree that covers this router, and at least this many. */
  RouteTree growTo(int router, int atLeast) {
    int wanted = Math.max(atLeast, SMALLEST_TREE);
    for (int next = search.next(); next != Dijkstra.DONE; next = search.next()) {
      settle(next);
      boolean small = places.size() < network.routers() / 4;
      if (small && places.size() >= wanted && places.containsKey(router)) {
        return new RouteTree(
            places,
            faces.toIntArray(),
            hops.toIntArray(),
            delays.toLongArray(),
            costs.toDoubleArray());
      }
    }
    return complete();
  }

  private void settle(int router) {
    int face = router == destination ? Routes.NO_FACE : bestFace(router);
    int next = face == Routes.NO_FACE ? -1 : places.get(network.peer(face));
    long linkDelay = face == Routes.NO_FACE ? 0 : network.linkOf(face).delay();
    places.put(router, costs.size());
    costs.add(search.cost(router));
    faces.add(face);
    hops.add((face == Routes.NO_FACE ? 0 : 1) + (next < 0 ? 0 : hops.getInt(next)));
    delays.add(linkDelay + (next < 0 ? 0 : delays.getLong(next)));
  }

  /** The first of the cheapest faces, so that no tie depends on the order of the search. */
  private int bestFace(int router) {
    int best = Routes.NO_FACE;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < network.degree(router); index++) {
      int face = network.face(router, index);
      double cost = costFrom(network.peer(face)) + Routes.cost(network.linkOf(face));
      if (cost < least && routes.isUp(face)) {
        least = cost;
        best = face;
      }
    }
    return best;
  }

  private double costFrom(int node) {
    if (!network.isRouter(node)) {
      return routes.serves(node, destination) ? 0 : Double.POSITIVE_INFINITY;
    }
    int place = places.get(node);
    return place < 0 ? Double.POSITIVE_INFINITY : costs.getDouble(place);
  }

  private RouteTree complete() {
    int[] allFaces = new int[network.routers()];
    int[] allHops = new int[network.routers()];
    long[] allDelays = new long[network.routers()];
    double[] allCosts = new double[network.routers()];
    Arrays.fill(allFaces, Routes.NO_FACE);
    Arrays.fill(allCosts, Double.POSITIVE_INFINITY);
    for (int router = 0; router < allFaces.length; router++) {
      int place = places.get(router);
      if (place >= 0) {
        allFaces[router] = faces.getInt(place);
        allHops[router] = hops.getInt(place);
        allDelays[router] = delays.getLong(place);
        allCosts[router] = costs.getDouble(place);
      }
    }
    return new RouteTree(null, allFaces, allHops, allDelays, allCosts);
  }
}
