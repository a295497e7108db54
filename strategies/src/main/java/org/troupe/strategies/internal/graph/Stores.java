package org.troupe.strategies.internal.graph;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.troupe.api.NetworkMap;
import org.troupe.api.Setup;

/** The routers that have a store. */
public final class Stores {
  private Stores() {}

  /** In the map's order. */
  public static int[] of(Setup setup) {
    return IntStream.range(0, setup.map().routers()).filter(at -> setup.capacity(at) > 0).toArray();
  }

  /** Some stores, the nearest to a router first: by delay, then by links, then in their order. */
  public static int[] byDelay(NetworkMap map, int[] stores, int router) {
    return IntStream.of(stores)
        .boxed()
        .sorted(
            Comparator.comparingLong((Integer store) -> map.delay(store, router))
                .thenComparingInt(store -> map.hops(store, router)))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
