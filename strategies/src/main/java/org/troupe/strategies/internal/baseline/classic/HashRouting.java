package org.troupe.strategies.internal.baseline.classic;

import java.util.stream.IntStream;
import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Interest;
import org.troupe.api.Names;
import org.troupe.api.Pending;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;

/** Symmetric hash routing. */
public final class HashRouting implements Scheme {
  private static final int MANY_HOMES = 2000;

  @Override
  public About about() {
    return About.of(
        "hash-routing",
        "Each name has one home store; requests go there first, and the Data retraces their way",
        "Saino, Psaras and Pavlou, \"Hash-routing schemes for information centric networking\","
            + " ICN workshop 2013",
        Grade.PRIMARY);
  }

  @Override
  public Deployment deploy(Setup setup) {
    int[] homes =
        IntStream.range(0, setup.map().routers()).filter(r -> setup.capacity(r) > 0).toArray();
    if (homes.length == 0) {
      return router -> new Strategy() {};
    }
    if (homes.length > MANY_HOMES) {
      setup.note(
          "hash-routing needs routes to each of the "
              + homes.length
              + " stores, which takes time and memory that grow with the square of the map");
    }
    return router -> new HashRouter(router, setup.names(), homes);
  }

  private record HashRouter(Router router, Names names, int[] homes) implements Strategy {
    @Override
    public boolean looksUp(Interest interest) {
      return home(interest.name()) == router.id();
    }

    @Override
    public void onMiss(Pending interest) {
      if (interest.hops() == 1 && home(interest.name()) != router.id()) {
        interest.steer(home(interest.name()));
      } else {
        interest.forward();
      }
    }

    @Override
    public void onData(Data data) {
      if (home(data.name()) == router.id()) {
        router.store().insert(data.name());
      }
    }

    private int home(int name) {
      return homes[(int) (names.number(name) % homes.length)];
    }
  }
}
