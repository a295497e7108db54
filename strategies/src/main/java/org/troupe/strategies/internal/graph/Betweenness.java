package org.troupe.strategies.internal.graph;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.troupe.api.NetworkMap;
import org.troupe.api.Setup;
import org.troupe.scenarios.internal.topology.model.BrandesBetweenness;

/**
 * Betweenness by hop count, end points excluded, in the subgraph that some nodes induce. Each
 * unordered pair counts once. Scores that differ only by rounding are made equal, so compare them
 * with {@code ==}.
 *
 * <p>This is Brandes' algorithm with each consumer and source folded into its router's weight.
 */
public final class Betweenness {
  /** The most routers for which the scores are exact. */
  public static final int EXACT_UP_TO = BrandesBetweenness.EXACT_UP_TO;

  /** How many routers' shortest-path trees stand for all on a larger graph. */
  public static final int SAMPLES = BrandesBetweenness.SAMPLES;

  private static final double ROUNDING = 1e-10;

  private final Int2IntOpenHashMap indexOf = new Int2IntOpenHashMap();
  private final double[] scores;

  private record Key(boolean withHosts) {}

  private Betweenness(NetworkMap map, int[] nodes) {
    indexOf.defaultReturnValue(-1);
    int[] routers = Arrays.stream(nodes).filter(n -> n < map.routers()).sorted().toArray();
    for (int i = 0; i < routers.length; i++) {
      indexOf.put(routers[i], i);
    }
    int[] weights = new int[routers.length];
    Arrays.fill(weights, 1);
    for (int node : nodes) {
      if (node >= map.routers() && indexOf.containsKey(map.neighbour(node, 0))) {
        weights[indexOf.get(map.neighbour(node, 0))]++;
      }
    }
    int[][] links = new int[routers.length][];
    Arrays.setAll(links, i -> linksWithin(map, routers[i]));
    scores = BrandesBetweenness.scores(links, weights);
    mergeNearTies(scores);
  }

  /** Within these distinct nodes, which may include consumers and sources. */
  public static Betweenness within(NetworkMap map, int[] nodes) {
    return new Betweenness(map, nodes);
  }

  /** On the whole map, consumers and sources included. Makes the note if it is sampled. */
  public static Betweenness ofAllNodes(Setup setup) {
    return ofWholeMap(setup, true);
  }

  /** On the graph of the routers alone. Makes the note if it is sampled. */
  public static Betweenness ofRouters(Setup setup) {
    return ofWholeMap(setup, false);
  }

  /** A node's score; 0 for a consumer, a source, or a node outside the subgraph. */
  public double of(int node) {
    int index = indexOf.get(node);
    return index < 0 ? 0 : scores[index];
  }

  /** The highest score. */
  public double max() {
    return Arrays.stream(scores).max().orElse(0);
  }

  /** False if the scores are estimates, of which the user should hear {@link #samplingNote}. */
  public boolean isExact() {
    return scores.length <= EXACT_UP_TO;
  }

  /** What to tell the user of scores that are not exact. */
  public static String samplingNote() {
    return "betweenness is estimated from "
        + SAMPLES
        + " sampled routers, as it is exact only up to "
        + EXACT_UP_TO
        + " routers";
  }

  private static Betweenness ofWholeMap(Setup setup, boolean withHosts) {
    NetworkMap map = setup.map();
    int nodes = withHosts ? map.nodes() : map.routers();
    Betweenness betweenness =
        setup.shared(
            new Key(withHosts),
            Betweenness.class,
            () -> within(map, IntStream.range(0, nodes).toArray()));
    if (!betweenness.isExact()) {
      setup.note(samplingNote());
    }
    return betweenness;
  }

  private int[] linksWithin(NetworkMap map, int router) {
    IntArrayList inside = new IntArrayList();
    for (int link = 0; link < map.degree(router); link++) {
      int index = indexOf.get(map.neighbour(router, link));
      if (index >= 0) {
        inside.add(index);
      }
    }
    return inside.toIntArray();
  }

  private static void mergeNearTies(double[] scores) {
    int[] rising = IntStream.range(0, scores.length).toArray();
    IntArrays.stableSort(rising, (a, b) -> Double.compare(scores[a], scores[b]));
    for (int i = 1; i < rising.length; i++) {
      double below = scores[rising[i - 1]];
      if (scores[rising[i]] - below <= ROUNDING * below) {
        scores[rising[i]] = below;
      }
    }
  }
}
