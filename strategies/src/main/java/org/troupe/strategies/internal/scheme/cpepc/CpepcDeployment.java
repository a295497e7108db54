package org.troupe.strategies.internal.scheme.cpepc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.api.Community;
import org.troupe.api.Header;
import org.troupe.api.Interest;
import org.troupe.api.Leader;
import org.troupe.api.LeaderLogic;
import org.troupe.api.LedDeployment;
import org.troupe.api.Router;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.scheme.pepc.PepcParameters;

/** What every router and leader knows from the start. Times are in nanoseconds. */
record CpepcDeployment(
    List<Community> communities,
    int[] capacities,
    PepcParameters pepc,
    CopyPlacement copy,
    long hold,
    long tableWait)
    implements LedDeployment {

  @Override
  public Strategy strategy(Router router) {
    return new CpepcRouter(router, this);
  }

  @Override
  public LeaderLogic leader(Leader leader) {
    return new CpepcLeader(leader, this);
  }

  @Override
  public @Nullable Header atSource(Interest interest) {
    return null;
  }
}
