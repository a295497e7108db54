package org.troupe.strategies.internal.baseline.classic;

import org.troupe.api.About;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;

/** Leave copy everywhere. */
public final class Lce implements Scheme {
  @Override
  public About about() {
    return About.of(
        "lce",
        "Every router on the way back stores",
        "Jacobson et al., \"Networking named content\", CoNEXT 2009",
        Grade.SECONDARY);
  }

  @Override
  public Deployment deploy(Setup setup) {
    return Lce::at;
  }

  /** LCE on one router, for the schemes that run it on some. */
  public static Strategy at(Router router) {
    return new AdmissionRouter(router, data -> true);
  }
}
