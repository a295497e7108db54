package org.troupe.strategies.internal.baseline.degree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.troupe.api.About;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.NetworkMap;
import org.troupe.api.Parameter;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.baseline.classic.AdmissionRouter;
import org.troupe.strategies.internal.baseline.classic.Lce;
import org.troupe.strategies.internal.graph.Degrees;

/** Caching by degree centrality. */
public final class DcBased implements Scheme {
  private enum Mode {
    SIZING,
    ADMISSION
  }

  private static final Parameter<Mode> MODE =
      Parameter.choice(
          "mode", Mode.SIZING, "What follows the degree: store size, or the chance of storing");

  @Override
  public About about() {
    return About.of(
        "dc-based",
        "LCE, with the network's cache space shared out by degree",
        "Rossi and Rossini, \"On sizing CCN content stores by exploiting topological"
            + " information\", INFOCOM Workshops 2012",
        Grade.SECONDARY,
        MODE);
  }

  @Override
  public Deployment deploy(Setup setup) {
    NetworkMap map = setup.map();
    if (setup.get(MODE) == Mode.ADMISSION) {
      setup.note("dc-based in admission mode is a reconstruction");
      double maxDegree = Degrees.max(map);
      return router ->
          AdmissionRouter.byChance(router, data -> map.degree(router.id()) / maxDegree);
    }
    int[] entries = IntStream.range(0, map.routers()).map(setup::capacity).toArray();
    return new Resized(entries, shares(map, entries));
  }

  /** By largest remainder, so that the total is kept. A router without a store gets none. */
  private static long[] shares(NetworkMap map, int[] entries) {
    long total = Arrays.stream(entries).asLongStream().sum();
    long[] degrees = new long[entries.length];
    Arrays.setAll(degrees, router -> entries[router] > 0 ? map.degree(router) : 0);
    long allDegrees = Math.max(1, Arrays.stream(degrees).sum());
    long[] shares = Arrays.stream(degrees).map(degree -> total * degree / allDegrees).toArray();
    IntStream.range(0, entries.length)
        .boxed()
        .sorted(Comparator.comparingLong(router -> -(total * degrees[router] % allDegrees)))
        .limit(total - Arrays.stream(shares).sum())
        .forEach(router -> shares[router]++);
    return shares;
  }

  private record Resized(int[] entries, long[] shares) implements Deployment {
    @Override
    public Strategy strategy(Router router) {
      return Lce.at(router);
    }

    @Override
    public long capacity(int router, long configured) {
      if (entries[router] == 0) {
        return configured;
      }
      double unitsPerEntry = (double) configured / entries[router];
      return Math.round(shares[router] * unitsPerEntry);
    }
  }
}
