package org.troupe.scenarios.internal.topology.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A map as a file or generator gives it: an undirected simple graph, perhaps in several parts and
 * without roles.
 *
 * @param notes what the reader merged, dropped, ignored or assumed, each said once
 */
public record MapFile(String format, List<Site> sites, List<Edge> edges, List<String> notes) {

  /** A node. A position that is not given is NaN, and a cache size -1. */
  public record Site(String id, @Nullable Role role, double x, double y, int cache) {
    public static Site at(String id, double x, double y) {
      return new Site(id, null, x, y, -1);
    }
  }

  /** A link between two indices of {@code sites}. What is not given is NaN, and a queue -1. */
  public record Edge(
      int a, int b, double delayMs, double weight, double megabits, int queue, double loss) {
    public static Edge of(int a, int b, double delayMs) {
      return new Edge(a, b, delayMs, Double.NaN, Double.NaN, -1, Double.NaN);
    }

    /** The same settings between other ends. */
    public Edge between(int from, int to) {
      return new Edge(from, to, delayMs, weight, megabits, queue, loss);
    }

    public Edge with(double newDelayMs, double newWeight) {
      return new Edge(a, b, newDelayMs, newWeight, megabits, queue, loss);
    }
  }
}
