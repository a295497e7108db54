package org.troupe.strategies.internal.baseline.popularity;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Header;
import org.troupe.api.Interest;
import org.troupe.api.Pending;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.popularity.RequestWindow;

/** Popularity-aware closeness-based caching. */
public final class Pacc implements Scheme {
  private record Closest(int router, double closeness) implements Header {
    @Override
    public int bytes() {
      return 8;
    }
  }

  @Override
  public About about() {
    return About.of(
        "pacc",
        "A popular name goes to the router closest to most of its requesters; free routers store",
        "Amadeo, Campolo, Ruggeri and Molinaro, \"Popularity-aware closeness based caching in NDN"
            + " edge networks\", Sensors 22(9):3460, 2022",
        Grade.RECONSTRUCTION,
        RequestWindow.SIZE);
  }

  @Override
  public Deployment deploy(Setup setup) {
    int size = setup.get(RequestWindow.SIZE);
    return router -> new PaccRouter(router, size);
  }

  private static final class PaccRouter implements Strategy {
    private final Router router;
    private final RequestWindow window;
    private final IntArrayFIFOQueue distances = new IntArrayFIFOQueue();
    private final Int2LongOpenHashMap totalDistance = new Int2LongOpenHashMap();

    PaccRouter(Router router, int size) {
      this.router = router;
      window = new RequestWindow(size);
    }

    @Override
    public void onInterest(Interest interest) {
      distances.enqueue(interest.hops());
      totalDistance.addTo(interest.name(), interest.hops());
      int forgotten = window.add(interest.name());
      if (forgotten != RequestWindow.NONE) {
        int distance = distances.dequeueInt();
        if (totalDistance.addTo(forgotten, -distance) == distance) {
          totalDistance.remove(forgotten);
        }
      }
    }

    @Override
    public void onMiss(Pending interest) {
      int name = interest.name();
      if (router.store().capacity() > 0 && window.isPopular(name)) {
        double count = window.count(name);
        double closeness = count * count / totalDistance.get(name);
        if (closeness > (interest.header() instanceof Closest best ? best.closeness() : 0)) {
          interest.setHeader(new Closest(router.id(), closeness));
        }
      }
      interest.forward();
    }

    @Override
    public void onData(Data data) {
      boolean chosen = data.header() instanceof Closest best && best.router() == router.id();
      if (chosen || router.store().hasRoomFor(data.name())) {
        router.store().insert(data.name());
      }
    }
  }
}
