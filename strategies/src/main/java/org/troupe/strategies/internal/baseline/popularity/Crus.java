package org.troupe.strategies.internal.baseline.popularity;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.jspecify.annotations.Nullable;
import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Header;
import org.troupe.api.Interest;
import org.troupe.api.Parameter;
import org.troupe.api.Pending;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Store;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.popularity.RequestWindow;
import org.troupe.strategies.internal.popularity.WindowedStrategy;

/** Caching by resource utilization. */
public final class Crus implements Scheme {
  private enum Demand {
    HOT,
    COLD,
    UNSTORED
  }

  /** The scores are the negated use, so that the least used router is the best. */
  private record PathUse(Demand demand, @Nullable ScoredRouters routers) implements Header {
    @Override
    public int bytes() {
      return 1 + (routers == null ? 0 : routers.bytes());
    }
  }

  private record LeastUsed(int router) implements Header {}

  private static final Parameter<Double> Q =
      Parameter.number("q", 0.1, 0, 1, "The chance that an unpopular name is stored at all");

  @Override
  public About about() {
    return About.of(
        "crus",
        "The least used store on the path stores; for a popular name, in the consumer's half",
        "Li, Ouyang and Lv, \"A lightweight caching decision scheme with a"
            + " caching-resource-utilization-based strategy for information-centric networking\","
            + " LCN 2024",
        Grade.RECONSTRUCTION,
        RequestWindow.SIZE,
        Q);
  }

  @Override
  public Deployment deploy(Setup setup) {
    int size = setup.get(RequestWindow.SIZE);
    double q = setup.get(Q);
    return new Deployment() {
      @Override
      public Strategy strategy(Router router) {
        return new CrusRouter(router, new RequestWindow(size), new IntOpenHashSet(), q);
      }

      @Override
      public @Nullable Header atSource(Interest interest) {
        return choose(interest.header());
      }
    };
  }

  private static @Nullable Header choose(@Nullable Header header) {
    if (!(header instanceof PathUse path)) {
      return header;
    }
    ScoredRouters routers = path.routers();
    if (routers == null) {
      return null;
    }
    return switch (path.demand()) {
      case HOT -> new LeastUsed(routers.best((routers.count() + 1) / 2, true));
      case COLD -> new LeastUsed(routers.best(routers.count(), false));
      case UNSTORED -> null;
    };
  }

  private record CrusRouter(Router router, RequestWindow window, IntOpenHashSet everHit, double q)
      implements WindowedStrategy {

    @Override
    public void onMiss(Pending interest) {
      PathUse path =
          interest.header() instanceof PathUse begun ? begun : new PathUse(demand(interest), null);
      Store store = router.store();
      if (store.capacity() > 0) {
        double use = (store.size() + everHit.size()) / (2.0 * store.capacity());
        path = new PathUse(path.demand(), new ScoredRouters(router.id(), -use, path.routers()));
      }
      interest.setHeader(path);
      interest.forward();
    }

    @Override
    public @Nullable Header onHit(Interest interest) {
      everHit.add(interest.name());
      return choose(interest.header());
    }

    @Override
    public void onData(Data data) {
      if (data.header() instanceof LeastUsed chosen && chosen.router() == router.id()) {
        router.store().insert(data.name());
      }
    }

    @Override
    public void onEvicted(int name) {
      everHit.remove(name);
    }

    // The first router draws for the provider, since a source has no random stream.
    private Demand demand(Interest interest) {
      if (window.isPopular(interest.name())) {
        return Demand.HOT;
      }
      return router.random().nextDouble() < q ? Demand.COLD : Demand.UNSTORED;
    }
  }
}
