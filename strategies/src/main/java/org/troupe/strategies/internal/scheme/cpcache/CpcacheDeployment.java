package org.troupe.strategies.internal.scheme.cpcache;

import java.util.List;
import org.troupe.api.Community;
import org.troupe.api.Leader;
import org.troupe.api.LeaderLogic;
import org.troupe.api.LedDeployment;
import org.troupe.api.Router;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.baseline.classic.Lce;

/**
 * CPCache fitted to a run.
 *
 * @param resetPeriod in nanoseconds; 0 if counts are never cleared
 * @param patience nanoseconds for which a designated node waits for the others
 */
record CpcacheDeployment(
    Designation designation,
    double theta,
    double omega,
    boolean countsHits,
    boolean globalIncludesLocal,
    long resetPeriod,
    long patience)
    implements LedDeployment {
  /** Equation 1. */
  boolean isPopular(long local, long elsewhere) {
    long global = globalIncludesLocal ? local + elsewhere : elsewhere;
    // In this form it is exact when the two counts are equal.
    return local + omega * (global - local) >= theta;
  }

  @Override
  public Strategy strategy(Router router) {
    return designation.isEdge(router.id()) ? new EdgeRouter(router, this) : Lce.at(router);
  }

  @Override
  public List<Community> communities() {
    return designation.communities();
  }

  @Override
  public LeaderLogic leader(Leader leader) {
    return new DesignatedNode(leader, this);
  }
}
