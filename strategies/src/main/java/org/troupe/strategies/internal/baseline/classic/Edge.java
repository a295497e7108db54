package org.troupe.strategies.internal.baseline.classic;

import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Interest;
import org.troupe.api.Parameter;
import org.troupe.api.Pending;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.citation.Citations;

/** Leave copy at the edge (LCEdge). */
public final class Edge implements Scheme {
  private static final Parameter<Boolean> TRANSIT_LOOKUP =
      Parameter.flag("transit-lookup", false, "Search the later stores on the route too");

  @Override
  public About about() {
    return About.of(
        "edge",
        "Only the first store on a request's route is searched and filled",
        Citations.ICARUS,
        Grade.PRIMARY,
        TRANSIT_LOOKUP);
  }

  @Override
  public Deployment deploy(Setup setup) {
    boolean transitLookup = setup.get(TRANSIT_LOOKUP);
    return router ->
        new Strategy() {
          @Override
          public boolean looksUp(Interest interest) {
            return transitLookup || interest.storesPassed() == 0;
          }

          @Override
          public void onMiss(Pending interest) {
            if (interest.storesPassed() == 0) {
              interest.mark();
            }
            interest.forward();
          }

          @Override
          public void onData(Data data) {
            // A consumer that joined a transit Interest has left no mark.
            if (data.isMarked() || data.reachesConsumer()) {
              router.store().insert(data.name());
            }
          }
        };
  }
}
