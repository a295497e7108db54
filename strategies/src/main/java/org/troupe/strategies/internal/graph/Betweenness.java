package org.troupe.strategies.internal.graph;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.troupe.api.NetworkMap;
import org.troupe.api.Setup;
import org.troupe.scenarios.internal.topology.model.BrandesBetweenness;

/**
 * A view of {@link BrandesBetweenness} by node number, on the subgraph that some nodes induce.
 * Scores that differ only by rounding are made equal, so compare them with {@code ==}.
 */
public final class Betweenness {
  /** The most routers for which the scores are exact. */
  public static final int EXACT_UP_TO = BrandesBetweenness.EXACT_UP_TO;

  /** How many routers' shortest-path trees stand for all on a larger graph. */
  public static final int SAMPLES = BrandesBetweenness.SAMPLES;

  private static final double ROUNDING = 1e-10;

  private final Int2DoubleMap scores;

  private record BetweennessScope(boolean withHosts) {}

  private Betweenness(NetworkMap map, int[] nodes) {
    scores = BrandesBetweenness.scores(map.routers(), nodes, node -> Degrees.neighbours(map, node));
    int[] rising = scores.keySet().toIntArray();
    IntArrays.stableSort(rising, (a, b) -> Double.compare(of(a), of(b)));
    for (int i = 1; i < rising.length; i++) {
      double below = of(rising[i - 1]);
      if (of(rising[i]) - below <= ROUNDING * below) {
        scores.put(rising[i], below);
      }
    }
  }

  /** Within these distinct nodes, which may include consumers and sources. */
  public static Betweenness within(NetworkMap map, int[] nodes) {
    return new Betweenness(map, nodes);
  }

  /** On the whole map or its routers alone. Tells the user if the scores are estimates. */
  public static Betweenness ofMap(Setup setup, boolean withHosts) {
    NetworkMap map = setup.map();
    if (map.routers() > EXACT_UP_TO) {
      setup.note(
          "betweenness is estimated from %s sampled routers, as it is exact only up to %s routers"
              .formatted(SAMPLES, EXACT_UP_TO));
    }
    IntStream nodes = IntStream.range(0, withHosts ? map.nodes() : map.routers());
    return setup.shared(
        new BetweennessScope(withHosts), Betweenness.class, () -> within(map, nodes.toArray()));
  }

  /** A node's score; 0 for a consumer, a source, or a node outside the subgraph. */
  public double of(int node) {
    return scores.get(node);
  }

  /** The highest score. */
  public double max() {
    return scores.values().doubleStream().max().orElse(0);
  }
}
