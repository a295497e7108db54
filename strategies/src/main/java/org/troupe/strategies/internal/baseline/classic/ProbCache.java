package org.troupe.strategies.internal.baseline.classic;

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
import org.troupe.api.Strategy;

/** ProbCache, in the three forms that papers have run. */
public final class ProbCache implements Scheme {
  /** The formula. */
  enum Variant {
    TPDS_2014,
    ICN_2012,
    SOCIALCCNSIM;

    /**
     * The chance of storing, which may pass 1.
     *
     * @param rank the store's place below the provider, from 1
     * @param stores how many stores missed
     * @param below the capacity from this store down to the consumer, in target windows of its own
     * @param above the capacity of the node just left, in the same unit
     */
    double chance(int rank, int stores, boolean fromCache, double below, double above) {
      int span = fromCache ? stores + 1 : stores;
      return switch (this) {
        case TPDS_2014 -> (below + above) * StrictMath.pow((double) rank / span, span);
        case ICN_2012 -> below * rank / stores;
        case SOCIALCCNSIM -> 1.0 / (stores - rank + 1);
      };
    }
  }

  private record Capacities(long below, int above) implements Header {
    @Override
    public int bytes() {
      return 12;
    }
  }

  private static final Parameter<Variant> VARIANT =
      Parameter.choice("variant", Variant.TPDS_2014, "Which formula to use");
  private static final Parameter<Double> TARGET_WINDOW =
      Parameter.number("target-window", 10, 0.001, Double.POSITIVE_INFINITY, "The paper's Ttw");

  @Override
  public About about() {
    return About.of(
        "probcache",
        "Stores with a chance that grows with the room left on the path and towards the consumer",
        "Psaras, Chai and Pavlou, \"In-network cache management and resource allocation for"
            + " information-centric networks\", IEEE TPDS 25, 2014",
        Grade.PRIMARY,
        VARIANT,
        TARGET_WINDOW);
  }

  @Override
  public Deployment deploy(Setup setup) {
    Variant variant = setup.get(VARIANT);
    double targetWindow = setup.get(TARGET_WINDOW);
    if (variant == Variant.ICN_2012) {
      setup.note("probcache follows the authors' ICN 2012 paper here, at grade secondary");
    } else if (variant == Variant.SOCIALCCNSIM) {
      setup.note("probcache follows SocialCCNSim here, which is not the published rule");
    }
    return router -> new ProbCacheRouter(router, variant, targetWindow);
  }

  private record ProbCacheRouter(Router router, Variant variant, double targetWindow)
      implements Strategy {
    @Override
    public void onMiss(Pending interest) {
      interest.setHeader(new Capacities(below(interest.header()) + router.store().capacity(), 0));
      interest.forward();
    }

    @Override
    public Header onHit(Interest interest) {
      return new Capacities(below(interest.header()), router.store().capacity());
    }

    @Override
    public void onData(Data data) {
      int own = router.store().capacity();
      // On the branch of an aggregated Interest, the fields describe another path.
      long below = Math.max(own, below(data.header()));
      if (own > 0) {
        int above = data.header() instanceof Capacities path ? path.above() : 0;
        int stores = Math.max(1, data.interestStores());
        int rank = Math.min(data.storesPassed() + 1, stores);
        double unit = targetWindow * own;
        double chance =
            variant.chance(rank, stores, data.isFromCache(), below / unit, above / unit);
        if (router.random().nextDouble() < chance) {
          router.store().insert(data.name());
        }
      }
      data.setHeader(new Capacities(below - own, own));
    }

    private static long below(@Nullable Header header) {
      return header instanceof Capacities path ? path.below() : 0;
    }
  }
}
