package org.troupe.strategies.internal.baseline.popularity;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Interest;
import org.troupe.api.Parameter;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.popularity.CappedCounts;

/** Fine-grained popularity-based caching. */
public final class Fgpc implements Scheme {
  private static final Parameter<Integer> THRESHOLD =
      Parameter.integer(
          "threshold", 5, 1, 1_000_000_000, "The Interests that make a name popular at a router");

  @Override
  public About about() {
    return About.of(
        "fgpc",
        "Stores while there is room, then only names that the router has seen often enough",
        "Ong et al., \"FGPC: fine-grained popularity-based caching design for content centric"
            + " networking\", MSWiM 2014",
        Grade.SECONDARY,
        THRESHOLD);
  }

  @Override
  public Deployment deploy(Setup setup) {
    int threshold = setup.get(THRESHOLD);
    return router ->
        new Strategy() {
          private final Int2IntOpenHashMap requests = new Int2IntOpenHashMap();

          @Override
          public void onInterest(Interest interest) {
            CappedCounts.add(requests, interest.name(), 1);
          }

          @Override
          public void onData(Data data) {
            if (requests.get(data.name()) >= threshold || router.store().hasRoomFor(data.name())) {
              router.store().insert(data.name());
            }
          }
        };
  }
}
