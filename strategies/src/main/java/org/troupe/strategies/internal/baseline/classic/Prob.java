package org.troupe.strategies.internal.baseline.classic;

import org.troupe.api.About;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Parameter;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.citation.Citations;

/** Prob(p). */
public final class Prob implements Scheme {
  private static final Parameter<Double> P =
      Parameter.number("p", 0.5, 0, 1, "The chance that a router stores");

  @Override
  public About about() {
    return About.of(
        "prob",
        "Each router on the way back stores with a fixed chance",
        Citations.LAOUTARIS,
        Grade.SECONDARY,
        P);
  }

  @Override
  public Deployment deploy(Setup setup) {
    double p = setup.get(P);
    return router -> AdmissionRouter.byChance(router, data -> p);
  }
}
