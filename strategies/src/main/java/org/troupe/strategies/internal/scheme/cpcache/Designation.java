package org.troupe.strategies.internal.scheme.cpcache;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.troupe.api.Community;
import org.troupe.api.NetworkMap;
import org.troupe.strategies.internal.graph.Degrees;
import org.troupe.strategies.internal.graph.HopTree;

/** The paper's algorithms 1 and 2: the designated nodes, and the routers that each one serves. */
final class Designation {
  /** The most nodes for which the diameter is exact. */
  static final int EXACT_DIAMETER_UP_TO = 2000;

  private final BitSet edge = new BitSet();
  private final List<Community> communities;

  Designation(NetworkMap map, int candidates) {
    IntStream.range(map.routers(), map.nodes())
        .filter(map::isConsumer)
        .forEach(consumer -> edge.set(map.neighbour(consumer, 0)));
    // Inner routers by degree, then edge routers: the order of candidates, and of successors.
    List<Integer> ranked =
        Degrees.falling(map, map::degree).stream().sorted(Comparator.comparing(edge::get)).toList();
    int inner = map.routers() - edge.cardinality();
    int eligible = Math.min(candidates, inner > 0 ? inner : map.routers());
    communities = regions(ranked, designate(map, ranked.subList(0, eligible)));
  }

  boolean isEdge(int router) {
    return edge.get(router);
  }

  int edgeRouters() {
    return edge.cardinality();
  }

  List<Community> communities() {
    return communities;
  }

  private static List<HopTree> designate(NetworkMap map, List<Integer> candidates) {
    int spacing = candidates.size() == 1 ? 0 : diameter(map) / candidates.size();
    List<HopTree> designated = new ArrayList<>();
    for (int candidate : candidates) {
      if (designated.stream().allMatch(tree -> tree.hops(candidate) >= spacing)) {
        designated.add(new HopTree(map, candidate));
      }
    }
    return designated;
  }

  /** In hops, between any two nodes. On a large map, the lower bound of a double sweep. */
  private static int diameter(NetworkMap map) {
    IntStream ends =
        map.nodes() <= EXACT_DIAMETER_UP_TO
            ? IntStream.range(0, map.nodes())
            : IntStream.of(new HopTree(map, 0).farthest());
    return ends.mapToObj(end -> new HopTree(map, end))
        .mapToInt(tree -> tree.hops(tree.farthest()))
        .max()
        .orElse(0);
  }

  private static List<Community> regions(List<Integer> ranked, List<HopTree> designated) {
    List<List<Integer>> regions = new ArrayList<>();
    designated.forEach(tree -> regions.add(new ArrayList<>()));
    for (int router : ranked) {
      int nearest = 0;
      for (int other = 1; other < designated.size(); other++) {
        if (designated.get(other).hops(router) < designated.get(nearest).hops(router)) {
          nearest = other;
        }
      }
      int hops = designated.get(nearest).hops(router);
      List<Integer> region = regions.get(nearest);
      if (hops != HopTree.UNREACHED) {
        region.add(hops == 0 ? 0 : region.size(), router);
      }
    }
    return regions.stream().map(Community::new).toList();
  }
}
