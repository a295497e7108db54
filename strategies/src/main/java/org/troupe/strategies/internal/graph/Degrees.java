package org.troupe.strategies.internal.graph;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.troupe.api.NetworkMap;

/** Routers by their links, those to consumers and sources too. */
public final class Degrees {
  private Degrees() {}

  /** The highest degree of a router; at least 1. */
  public static int max(NetworkMap map) {
    return Math.max(1, IntStream.range(0, map.routers()).map(map::degree).max().orElse(1));
  }

  /** All routers, highest degree first, and in the map's order among equals. */
  public static List<Integer> falling(NetworkMap map, IntUnaryOperator degree) {
    int[] degrees = IntStream.range(0, map.routers()).map(degree).toArray();
    return IntStream.range(0, degrees.length)
        .boxed()
        .sorted(Comparator.comparingInt(router -> -degrees[router]))
        .toList();
  }

  /** The nodes at the far ends of a node's links. */
  public static IntStream neighbours(NetworkMap map, int node) {
    return IntStream.range(0, map.degree(node)).map(link -> map.neighbour(node, link));
  }
}
