package org.troupe.strategies.internal.baseline.degree;

import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.NetworkMap;
import org.troupe.api.Parameter;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.baseline.classic.AdmissionRouter;
import org.troupe.strategies.internal.graph.Degrees;

/** Content placement by normalized node degree and distance. */
public final class Cpndd implements Scheme {
  private static final Parameter<Double> DEGREE_WEIGHT =
      Parameter.number("degree-weight", 0.5, 0, 1, "The weight of degree; distance has the rest");

  @Override
  public About about() {
    return About.of(
        "cpndd",
        "Stores with a chance that grows with the router's degree and the provider's distance",
        "Kumar and Tiwari, \"An efficient content placement scheme based on normalized node degree"
            + " in content centric networking\", Cluster Computing 24, 2020",
        Grade.RECONSTRUCTION,
        DEGREE_WEIGHT);
  }

  @Override
  public Deployment deploy(Setup setup) {
    NetworkMap map = setup.map();
    double weight = setup.get(DEGREE_WEIGHT);
    int maxDegree = Degrees.max(map);
    return router -> {
      double fromDegree = weight * map.degree(router.id()) / maxDegree;
      return AdmissionRouter.byChance(router, data -> fromDegree + (1 - weight) * shareOfWay(data));
    };
  }

  private static double shareOfWay(Data data) {
    return (double) Math.min(data.hops(), data.interestHops() - 1) / data.interestHops();
  }
}
