package org.troupe.strategies.internal.baseline.classic;

import org.troupe.api.About;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Interest;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.citation.Citations;

/** The network without its caches. */
public final class NoCaching implements Scheme {
  @Override
  public About about() {
    return About.of(
        "none", "No store is searched or filled", Citations.AS_IN_ICARUS, Grade.SECONDARY);
  }

  @Override
  public Deployment deploy(Setup setup) {
    return router ->
        new Strategy() {
          @Override
          public boolean looksUp(Interest interest) {
            return false;
          }
        };
  }
}
