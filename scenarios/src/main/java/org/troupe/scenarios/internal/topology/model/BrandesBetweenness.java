package org.troupe.scenarios.internal.topology.model;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Betweenness by hop count, end points excluded, with each consumer and source folded into its
 * router's weight. Unlike JGraphT's, it samples a large graph, which keeps it linear.
 */
public final class BrandesBetweenness {
  /** The most routers for which the scores are exact. */
  public static final int EXACT_UP_TO = 2000;

  /** How many routers' shortest-path trees stand for all on a larger graph. */
  public static final int SAMPLES = 500;

  private final int[][] links;
  private final int[] weights;
  private final int[] order;
  private final int[] depth;
  private final double[] paths;
  private final double[] beyond;

  private BrandesBetweenness(int[] routers, IntStream hosts, IntFunction<IntStream> neighbours) {
    IntUnaryOperator indexOf = node -> Arrays.binarySearch(routers, node);
    links = new int[routers.length][];
    Arrays.setAll(
        links, at -> neighbours.apply(routers[at]).map(indexOf).filter(i -> i >= 0).toArray());
    weights = new int[routers.length];
    Arrays.fill(weights, 1);
    hosts.flatMap(neighbours).map(indexOf).filter(i -> i >= 0).forEach(i -> weights[i]++);
    order = new int[links.length];
    depth = new int[links.length];
    paths = new double[links.length];
    beyond = new double[links.length];
  }

  /**
   * By router, on the subgraph that these nodes induce. Hosts are numbered from {@code routers}.
   */
  public static Int2DoubleMap scores(int routers, int[] nodes, IntFunction<IntStream> neighbours) {
    int[] members = Arrays.stream(nodes).filter(node -> node < routers).sorted().toArray();
    IntStream hosts = Arrays.stream(nodes).filter(node -> node >= routers);
    return new Int2DoubleOpenHashMap(
        members, new BrandesBetweenness(members, hosts, neighbours).search());
  }

  /** By router, in the whole network. */
  public static Int2DoubleMap scores(Network network) {
    return scores(
        network.routers(), IntStream.range(0, network.size()).toArray(), network::neighbours);
  }

  private double[] search() {
    int size = links.length;
    double[] scores = pairsWithOwnHosts();
    int[] roots = IntStream.range(0, size).toArray();
    if (size > EXACT_UP_TO) {
      // A fixed seed: the scores are a fact of the map, the same in every run.
      roots = Arrays.copyOf(IntArrays.shuffle(roots, new Random(1)), SAMPLES);
    }
    for (int root : roots) {
      Arrays.fill(depth, -1);
      accumulate(explore(root), 0.5 * weights[root] * size / roots.length, scores);
    }
    return scores;
  }

  /** Every path that ends at one of a router's hosts passes that router. */
  private double[] pairsWithOwnHosts() {
    double[] scores = new double[links.length];
    Arrays.fill(depth, -1);
    for (int root = 0; root < links.length; root++) {
      if (depth[root] < 0) {
        int reached = explore(root);
        double nodes = Arrays.stream(order, 0, reached).map(v -> weights[v]).sum();
        for (int i = 0; i < reached; i++) {
          double hosts = weights[order[i]] - 1.0;
          scores[order[i]] = hosts * (nodes - hosts - 1) + hosts * (hosts - 1) / 2;
        }
      }
    }
    return scores;
  }

  private int explore(int root) {
    int reached = 0;
    order[reached++] = root;
    depth[root] = 0;
    paths[root] = 1;
    for (int next = 0; next < reached; next++) {
      int node = order[next];
      for (int neighbour : links[node]) {
        if (depth[neighbour] < 0) {
          depth[neighbour] = depth[node] + 1;
          paths[neighbour] = paths[node];
          order[reached++] = neighbour;
        } else if (depth[neighbour] == depth[node] + 1) {
          paths[neighbour] += paths[node];
        }
      }
    }
    return reached;
  }

  private void accumulate(int reached, double scale, double[] scores) {
    for (int i = reached - 1; i > 0; i--) {
      int node = order[i];
      double sum = 0;
      for (int neighbour : links[node]) {
        if (depth[neighbour] == depth[node] + 1) {
          sum += beyond[neighbour];
        }
      }
      double dependency = paths[node] * sum;
      beyond[node] = (weights[node] + dependency) / paths[node];
      scores[node] += scale * dependency;
    }
  }
}
