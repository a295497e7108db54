package org.troupe.strategies.internal.scheme.pepc;

import org.troupe.api.About;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;

/** PePC: CPePC's forerunner, in which every router decides alone. */
public final class Pepc implements Scheme {
  @Override
  public About about() {
    return new About(
        "pepc",
        "Each router admits by its own occupancy and popularity counts, in the manner of RED",
        "Hubballi, Chaudhary and Kulkarni, \"PePC: popularity based early predictive caching in"
            + " named data networks\", IEEE CCNC 2024; as the authors' CPePC paper describes it",
        Grade.RECONSTRUCTION,
        PepcParameters.PARAMETERS);
  }

  @Override
  public Deployment deploy(Setup setup) {
    PepcParameters parameters = PepcParameters.of(setup);
    return router -> new PepcRouter(router, parameters);
  }
}
