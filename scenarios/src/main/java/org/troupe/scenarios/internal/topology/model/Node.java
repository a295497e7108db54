package org.troupe.scenarios.internal.topology.model;

import java.util.HashMap;
import java.util.Map;

/**
 * One node of a map or network.
 *
 * @param id the unique name that scenarios and results use
 * @param x eastward position for drawing, or NaN
 * @param y northward position for drawing, or NaN
 * @param cache store entries that the map gives this node, or {@link #CACHE_UNSET}
 * @param attributes those of the map's that the scenario asks about, by {@code Separator.heading}
 */
public record Node(
    String id, Role role, double x, double y, int cache, Map<String, String> attributes) {
  public static final int CACHE_UNSET = -1;

  public Node(String id, Role role, double x, double y, int cache) {
    this(id, role, x, y, cache, Map.of());
  }

  public static Node router(String id, double x, double y) {
    return new Node(id, Role.ROUTER, x, y, CACHE_UNSET);
  }

  public static Node of(String id, Role role) {
    return new Node(id, role, Double.NaN, Double.NaN, CACHE_UNSET);
  }

  public Node withAttribute(String heading, String value) {
    Map<String, String> more = new HashMap<>(attributes);
    more.put(heading, value);
    return new Node(id, role, x, y, cache, Map.copyOf(more));
  }
}
