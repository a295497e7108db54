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
  public record Site(String id, @Nullable Role role, double x, double y, int cache) {}

  /** A link between two indices of {@code sites}. What is not given is NaN, and a queue -1. */
  public record Edge(
      int a, int b, double delayMs, double weight, double megabits, int queue, double loss) {}
}
