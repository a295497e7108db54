package org.troupe.strategies.internal.baseline.offpath;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.troupe.api.Names;
import org.troupe.api.NetworkMap;
import org.troupe.api.ReturnAddress;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.graph.HopTree;

/** Hash routing's choice of the Data's way from the source, from the map alone. */
final class DataWay {
  /** The paper's five forms. */
  enum Routing {
    SYMMETRIC,
    ASYMMETRIC,
    MULTICAST,
    HYBRID_AM,
    HYBRID_SM
  }

  private record DiameterKey() {}

  private final NetworkMap map;
  private final Names names;
  private final Routing routing;
  private final double longestBranch;

  DataWay(Setup setup) {
    map = setup.map();
    names = setup.names();
    routing = setup.get(HashRouting.ROUTING);
    longestBranch =
        routing == Routing.HYBRID_AM
            ? setup.get(HashRouting.MAX_STRETCH)
                * setup.shared(new DiameterKey(), Integer.class, () -> diameter(setup.map()))
            : 0;
  }

  private static int diameter(NetworkMap map) {
    return IntStream.range(0, map.nodes())
        .mapToObj(node -> new HopTree(map, node))
        .mapToInt(tree -> tree.hops(tree.farthest()))
        .max()
        .orElse(0);
  }

  /** The header of a request from this router; null if its Data is to retrace its way. */
  @Nullable ReturnAddress addressFrom(int origin, int home, int name) {
    boolean retraces =
        routing == Routing.SYMMETRIC
            || (routing == Routing.HYBRID_SM && isRetracingNoLonger(origin, home, name));
    return retraces ? null : new ReturnAddress(origin, List.of());
  }

  private boolean isRetracingNoLonger(int origin, int home, int name) {
    int source = names.nearestSource(name, home);
    return map.hops(source, home) + map.hops(home, origin)
        <= map.hops(source, origin) + branch(source, origin, home);
  }

  /** Whether a home that has missed gets a copy of Data that goes straight to the origin. */
  boolean sendsCopy(int origin, int home, int name) {
    return routing == Routing.HYBRID_AM
        ? branch(names.nearestSource(name, home), origin, home) < longestBranch
        : routing != Routing.ASYMMETRIC;
  }

  /** The links to the home from where the source's routes to it and to the origin part. */
  private int branch(int source, int origin, int home) {
    int fork = source;
    while (fork != home && map.nextHop(fork, home) == map.nextHop(fork, origin)) {
      fork = map.nextHop(fork, home);
    }
    return map.hops(fork, home);
  }
}
