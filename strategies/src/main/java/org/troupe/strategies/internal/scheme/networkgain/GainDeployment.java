package org.troupe.strategies.internal.scheme.networkgain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.api.Community;
import org.troupe.api.Header;
import org.troupe.api.Interest;
import org.troupe.api.Leader;
import org.troupe.api.LeaderLogic;
import org.troupe.api.LedDeployment;
import org.troupe.api.Router;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;

/** What every router and leader knows from the start. Times are in nanoseconds. */
record GainDeployment(
    Setup setup,
    Regions regions,
    double bonus,
    double margin,
    long longestRound,
    double roundRequests)
    implements LedDeployment {

  @Override
  public List<Community> communities() {
    return regions.communities();
  }

  @Override
  public Strategy strategy(Router router) {
    return new GainRouter(router, this);
  }

  @Override
  public LeaderLogic leader(Leader leader) {
    return new GainLeader(leader, this);
  }

  @Override
  public @Nullable Header atSource(Interest interest) {
    return null;
  }

  /** What it costs a router, by its place in its region, to fetch a name from the source. */
  float missCost(Region region, int place, int name) {
    int source = setup.names().nearestSource(name, region.router(place));
    return region.delaysToSource(source)[place] + (float) (bonus * region.meanDelayToSource);
  }
}
