package org.troupe.strategies.internal.baseline.classic;

import org.troupe.api.About;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.citation.Citations;

/** Leave copy down. */
public final class Lcd implements Scheme {
  @Override
  public About about() {
    return About.of(
        "lcd",
        "Only the first store below the provider stores",
        Citations.LAOUTARIS,
        Grade.SECONDARY);
  }

  @Override
  public Deployment deploy(Setup setup) {
    return router -> new AdmissionRouter(router, data -> data.storesPassed() == 0);
  }
}
