package org.troupe.strategies.internal.baseline.offpath;

import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Interest;
import org.troupe.api.NetworkMap;
import org.troupe.api.Pending;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.citation.Citations;
import org.troupe.strategies.internal.graph.Stores;

/** Icarus's PARTITION: each consumer has one store, on or off its way. */
public final class AssignedStore implements Scheme {
  @Override
  public About about() {
    return About.of(
        "partition",
        "Each consumer asks only the store nearest to it, and that asks the source",
        Citations.ICARUS,
        Grade.PRIMARY);
  }

  @Override
  public Deployment deploy(Setup setup) {
    int[] stores = Stores.of(setup);
    NetworkMap map = setup.map();
    return router -> {
      if (stores.length == 0) {
        return new Strategy() {};
      }
      int id = router.id();
      return new AssignedRouter(
          router, setup.capacity(id) > 0 ? id : Stores.byDelay(map, stores, id)[0]);
    };
  }

  private record AssignedRouter(Router router, int assigned) implements Strategy {
    @Override
    public boolean looksUp(Interest interest) {
      return (interest.hops() == 1 ? assigned : interest.steeredTo()) == router.id();
    }

    @Override
    public void onMiss(Pending interest) {
      if (looksUp(interest)) {
        interest.mark();
        interest.forward();
      } else if (interest.hops() == 1) {
        interest.steer(assigned);
      } else {
        interest.forward();
      }
    }

    @Override
    public void onData(Data data) {
      if (data.isMarked() || (assigned == router.id() && data.reachesConsumer())) {
        router.store().insert(data.name());
      }
    }
  }
}
