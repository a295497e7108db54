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
import org.troupe.strategies.internal.scheme.networkgain.plan.AdaptivePlanner;
import org.troupe.strategies.internal.scheme.networkgain.plan.Costs;
import org.troupe.strategies.internal.scheme.networkgain.plan.Region;
import org.troupe.strategies.internal.scheme.networkgain.plan.Regions;
import org.troupe.strategies.internal.scheme.networkgain.plan.RoundPlanner;

/**
 * What every router and leader knows from the start. Times are in nanoseconds.
 *
 * @param reach AdaptiveGain's parameter; null for NetworkGain
 */
record GainDeployment(
    Costs costs,
    Regions regions,
    double margin,
    long longestRound,
    double roundRequests,
    @Nullable Double reach)
    implements LedDeployment {

  @Override
  public List<Community> communities() {
    return regions.communities();
  }

  @Override
  public Strategy strategy(Router router) {
    return reach == null ? new GainRouter(router, this) : new AdaptiveRouter(router, this);
  }

  @Override
  public LeaderLogic leader(Leader leader) {
    return new GainLeader(leader, this);
  }

  @Override
  public @Nullable Header atSource(Interest interest) {
    return null;
  }

  Setup setup() {
    return costs.setup();
  }

  RoundPlanner planner(Leader root, Region region) {
    return reach == null
        ? new RoundPlanner(costs, region, margin)
        : new AdaptivePlanner(costs, region, margin, reach, () -> root.count("shifts", 1));
  }
}
