package org.troupe.strategies.internal.baseline.popularity;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Interest;
import org.troupe.api.Pending;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.popularity.RequestWindow;
import org.troupe.strategies.internal.wire.BestRouter;

/** Popularity-aware closeness-based caching. */
public final class Pacc implements Scheme {
  private record Closest(int router, double score) implements BestRouter {}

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
    return router ->
        new PaccRouter(
            router, new RequestWindow(size), new IntArrayFIFOQueue(), new Int2LongOpenHashMap());
  }

  private record PaccRouter(
      Router router,
      RequestWindow window,
      IntArrayFIFOQueue distances,
      Int2LongOpenHashMap totalDistance)
      implements Strategy {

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
        new Closest(router.id(), count * count / totalDistance.get(name)).offerTo(interest);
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
