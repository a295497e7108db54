package org.troupe.actors.internal.routing;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/** The routes towards one destination, from all routers or from those nearest to it. */
final class RouteTree {
  /** Each router's place in the arrays; null where they are indexed by router. */
  private final @Nullable Int2IntOpenHashMap places;

  private final int[] faces;
  private final int[] hops;
  private final long[] delays;
  private final double[] costs;

  RouteTree(
      @Nullable Int2IntOpenHashMap places, int[] faces, int[] hops, long[] delays, double[] costs) {
    this.places = places;
    this.faces = faces;
    this.hops = hops;
    this.delays = delays;
    this.costs = costs;
  }

  boolean covers(int router) {
    return places == null || places.containsKey(router);
  }

  int face(int router) {
    return faces[place(router)];
  }

  int hops(int router) {
    return hops[place(router)];
  }

  long delay(int router) {
    return delays[place(router)];
  }

  double cost(int router) {
    return costs[place(router)];
  }

  int size() {
    return faces.length;
  }

  long bytes() {
    return (places == null ? 24L : 40L) * faces.length;
  }

  private int place(int router) {
    return places == null ? router : places.get(router);
  }
}
