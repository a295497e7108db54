package org.troupe.strategies.internal.scheme.clusterpopularity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.troupe.api.Community;
import org.troupe.api.NetworkMap;
import org.troupe.strategies.internal.graph.Degrees;
import org.troupe.strategies.internal.graph.HopTree;

/** The paper's algorithm 1: k-medoids, where distance is hops over bottleneck bandwidth. */
final class KMedoidClusters {
  /** The cluster of a router that no centre reaches. */
  static final int NONE = -1;

  /** On a larger map, only {@link #TRIED} members are tried as a cluster's next centre. */
  static final int EXACT_UP_TO = 1000;

  static final int TRIED = 16;

  private static final int MAX_ROUNDS = 100;
  private static final double ROUNDING = 1e-9;

  private final NetworkMap map;
  private final double fastestLink;
  private final int[] centres;
  private final int[] clusterOf;
  private final double[] toCentre;

  KMedoidClusters(NetworkMap map, int wanted) {
    this.map = map;
    fastestLink = fastestLink(map);
    centres = firstCentres(map, wanted);
    clusterOf = new int[map.routers()];
    toCentre = new double[map.routers()];
    assign();
    for (int round = 0; round < MAX_ROUNDS && moveCentres(); round++) {
      assign();
    }
  }

  int of(int router) {
    return clusterOf[router];
  }

  /** Each with its centre first. */
  List<Community> communities() {
    return members().stream().map(Community::new).toList();
  }

  /** By links to routers: the paper wants many routers next to a centre, and users are no help. */
  private static int[] firstCentres(NetworkMap map, int wanted) {
    IntUnaryOperator degree =
        router ->
            (int) Degrees.neighbours(map, router).filter(next -> next < map.routers()).count();
    return Degrees.falling(map, degree).stream()
        .limit(wanted)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Each cluster's routers, nearest to its centre first. */
  private List<List<Integer>> members() {
    List<List<Integer>> members = new ArrayList<>();
    Arrays.stream(centres).forEach(centre -> members.add(new ArrayList<>()));
    IntStream.range(0, clusterOf.length)
        .filter(router -> clusterOf[router] != NONE)
        .boxed()
        .sorted(Comparator.comparingDouble(router -> toCentre[router]))
        .forEach(router -> members.get(clusterOf[router]).add(router));
    return members;
  }

  private void assign() {
    Arrays.fill(clusterOf, NONE);
    Arrays.fill(toCentre, Double.POSITIVE_INFINITY);
    for (int cluster = 0; cluster < centres.length; cluster++) {
      HopTree tree = new HopTree(map, centres[cluster]);
      for (int router = 0; router < clusterOf.length; router++) {
        double distance = distance(tree, router);
        if (distance < toCentre[router] * (1 - ROUNDING)) {
          toCentre[router] = distance;
          clusterOf[router] = cluster;
        }
      }
    }
  }

  private boolean moveCentres() {
    int[] before = centres.clone();
    List<List<Integer>> members = members();
    Arrays.setAll(centres, cluster -> medoid(members.get(cluster)));
    return !Arrays.equals(before, centres);
  }

  /** The present centre is tried first, so it stays unless another is strictly better. */
  private int medoid(List<Integer> members) {
    int tried = map.routers() <= EXACT_UP_TO ? members.size() : Math.min(TRIED, members.size());
    int best = members.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int candidate : members.subList(0, tried)) {
      HopTree tree = new HopTree(map, candidate);
      double total = members.stream().mapToDouble(member -> distance(tree, member)).sum();
      if (total < least * (1 - ROUNDING)) {
        least = total;
        best = candidate;
      }
    }
    return best;
  }

  private double distance(HopTree tree, int router) {
    if (tree.hops(router) == HopTree.UNREACHED) {
      return Double.POSITIVE_INFINITY;
    }
    return tree.hops(router) / Math.min(tree.bottleneck(router), fastestLink);
  }

  /** A link without a limit counts as the fastest link that has one. */
  private static double fastestLink(NetworkMap map) {
    return IntStream.range(0, map.routers())
        .boxed()
        .flatMapToDouble(
            router ->
                IntStream.range(0, map.degree(router))
                    .mapToDouble(link -> map.linkBandwidth(router, link)))
        .filter(Double::isFinite)
        .max()
        .orElse(1);
  }
}
