package org.troupe.actors.internal.routing;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.jgrapht.Graph;
import org.jgrapht.traverse.ClosestFirstIterator;
import org.troupe.scenarios.internal.topology.model.Network;

/** One run of Dijkstra's search, outwards from a destination. */
final class TreeSearch {
  private static final int SMALLEST_TREE = 64;

  private final Network network;
  private final BitSet downLinks;
  private final int destination;
  private final ClosestFirstIterator<Integer, Integer> nearest;
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();
  private final DoubleArrayList costs = new DoubleArrayList();
  private final IntArrayList faces = new IntArrayList();
  private final IntArrayList hops = new IntArrayList();
  private final LongArrayList delays = new LongArrayList();

  TreeSearch(Network network, Graph<Integer, Integer> graph, BitSet downLinks, int destination) {
    this.network = network;
    this.downLinks = downLinks;
    this.destination = destination;
    nearest = new ClosestFirstIterator<>(graph, network.routerOf(destination));
    places.defaultReturnValue(-1);
  }

  /** The tree that covers this router, and at least this many. */
  RouteTree growTo(int router, int atLeast) {
    int wanted = Math.max(atLeast, SMALLEST_TREE);
    if (!network.isRouter(destination) && downLinks.get(network.face(destination, 0) >> 1)) {
      return complete();
    }
    while (nearest.hasNext()) {
      boolean small = places.size() < network.routers() / 4;
      if (small && places.size() >= wanted && places.containsKey(router)) {
        return new RouteTree(places, faces.toIntArray(), hops.toIntArray(), delays.toLongArray());
      }
      settle(nearest.next());
    }
    return complete();
  }

  private void settle(int router) {
    int face = places.isEmpty() ? network.faceBetween(router, destination) : bestFace(router);
    int next = face == Routes.NO_FACE ? -1 : places.get(network.peer(face));
    long linkDelay = face == Routes.NO_FACE ? 0 : network.linkOf(face).delay();
    places.put(router, costs.size());
    costs.add(nearest.getShortestPathLength(router));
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
      int place = places.get(network.peer(face));
      if (place >= 0 && !downLinks.get(face >> 1)) {
        double cost = costs.getDouble(place) + Routes.cost(network.linkOf(face));
        if (cost < least) {
          least = cost;
          best = face;
        }
      }
    }
    return best;
  }

  private RouteTree complete() {
    int[] allFaces = new int[network.routers()];
    int[] allHops = new int[network.routers()];
    long[] allDelays = new long[network.routers()];
    Arrays.fill(allFaces, Routes.NO_FACE);
    for (int router = 0; router < allFaces.length; router++) {
      int place = places.get(router);
      if (place >= 0) {
        allFaces[router] = faces.getInt(place);
        allHops[router] = hops.getInt(place);
        allDelays[router] = delays.getLong(place);
      }
    }
    return new RouteTree(null, allFaces, allHops, allDelays);
  }
}
