package org.troupe.strategies.internal.baseline.classic;

import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Header;
import org.troupe.api.Pending;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.citation.Citations;

/** One copy, at a random place on the way back. */
public final class RandomChoice implements Scheme {
  private record Chosen(int router) implements Header {}

  @Override
  public About about() {
    return About.of(
        "random-choice",
        "One store on the way back, drawn uniformly, stores",
        Citations.ICARUS,
        Grade.PRIMARY);
  }

  @Override
  public Deployment deploy(Setup setup) {
    return router ->
        new Strategy() {
          private final Chosen self = new Chosen(router.id());

          @Override
          public void onMiss(Pending interest) {
            // Reservoir sampling: the k-th store takes the place with chance 1/k.
            if (router.store().capacity() > 0
                && router.random().nextInt(interest.storesPassed() + 1) == 0) {
              interest.setHeader(self);
            }
            interest.forward();
          }

          @Override
          public void onData(Data data) {
            if (self.equals(data.header())) {
              router.store().insert(data.name());
            }
          }
        };
  }
}
