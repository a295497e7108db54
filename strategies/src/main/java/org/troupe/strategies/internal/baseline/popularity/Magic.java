package org.troupe.strategies.internal.baseline.popularity;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntUnaryOperator;
import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Header;
import org.troupe.api.Interest;
import org.troupe.api.Names;
import org.troupe.api.NetworkMap;
import org.troupe.api.Parameter;
import org.troupe.api.Pending;
import org.troupe.api.Policy;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Store;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.eviction.RankedEviction;

/** Max-gain in-network caching. */
public final class Magic implements Scheme {
  private record MaxGain(int router, double gain) implements Header {
    @Override
    public int bytes() {
      return 8;
    }
  }

  private static final Parameter<Boolean> FILL_FREE =
      Parameter.flag("fill-free", false, "Any router with room stores too, as in SocialCCNSim");

  @Override
  public About about() {
    return About.of(
        "magic",
        "The router that gains most in requests times hops saved stores, and evicts its least gain",
        "Ren et al., \"MAGIC: a distributed max-gain in-network caching strategy in"
            + " information-centric networks\", INFOCOM Workshops 2014",
        Grade.SECONDARY,
        FILL_FREE);
  }

  @Override
  public Deployment deploy(Setup setup) {
    NetworkMap map = setup.map();
    Names names = setup.names();
    boolean fillFree = setup.get(FILL_FREE);
    return router ->
        new MagicRouter(
            router, new GainRanking(name -> map.hops(router.id(), names.source(name))), fillFree);
  }

  /** Ranks a name by its requests here times the hops to its source. */
  private static final class GainRanking extends RankedEviction {
    private final Int2IntOpenHashMap requests = new Int2IntOpenHashMap();
    private final IntUnaryOperator hopsToSource;

    GainRanking(IntUnaryOperator hopsToSource) {
      this.hopsToSource = hopsToSource;
    }

    @Override
    protected double rankOnInsert(int name) {
      return (double) requests.get(name) * hopsToSource.applyAsInt(name);
    }
  }

  private record MagicRouter(Router router, GainRanking ranking, boolean fillFree)
      implements Strategy {
    @Override
    public void onInterest(Interest interest) {
      ranking.requests.addTo(interest.name(), 1);
    }

    @Override
    public void onMiss(Pending interest) {
      Store store = router.store();
      if (store.capacity() > 0) {
        boolean free = store.size() == 0 || store.hasRoomFor(interest.name());
        double gain = ranking.rankOnInsert(interest.name()) - (free ? 0 : ranking.lowestRank());
        if (gain > (interest.header() instanceof MaxGain best ? best.gain() : 0)) {
          interest.setHeader(new MaxGain(router.id(), gain));
        }
      }
      interest.forward();
    }

    @Override
    public void onData(Data data) {
      boolean chosen = data.header() instanceof MaxGain best && best.router() == router.id();
      if (chosen || (fillFree && router.store().hasRoomFor(data.name()))) {
        router.store().insert(data.name());
      }
    }

    @Override
    public Policy policy() {
      return ranking;
    }
  }
}
