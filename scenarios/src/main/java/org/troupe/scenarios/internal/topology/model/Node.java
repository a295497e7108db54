package org.troupe.scenarios.internal.topology.model;

/**
 * One node of a map or network.
 *
 * @param id the unique name that scenarios and results use
 * @param x eastward position for drawing, or NaN
 * @param y northward position for drawing, or NaN
 * @param cache store entries that the map gives this node, or {@link #CACHE_UNSET}
 */
public record Node(String id, Role role, double x, double y, int cache) {
  public static final int CACHE_UNSET = -1;

  public static Node router(String id, double x, double y) {
    return new Node(id, Role.ROUTER, x, y, CACHE_UNSET);
  }

  public static Node of(String id, Role role) {
    return new Node(id, role, Double.NaN, Double.NaN, CACHE_UNSET);
  }
}
