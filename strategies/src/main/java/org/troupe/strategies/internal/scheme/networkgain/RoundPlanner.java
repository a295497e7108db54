package org.troupe.strategies.internal.scheme.networkgain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.troupe.strategies.internal.scheme.networkgain.GainMessage.Placed;
import org.troupe.strategies.internal.scheme.networkgain.GainMessage.Report;
import org.troupe.strategies.internal.scheme.networkgain.GainMessage.RouterReport;

/** What a root makes of a round: who is alive, where demand lies, what is popular, what moves. */
final class RoundPlanner {
  /** A router that has missed so many rounds loses its share of the plan. */
  private static final int MISSED_ROUNDS = 3;

  /** In requests for each router. */
  private static final double DEMAND_HALF_LIFE = 64;

  /** Requests credited to every router, so that one not yet heard from still counts a little. */
  private static final double DEMAND_PRIOR = 1;

  /** Savings are worked out anew when the routers' shares of demand have moved by this in all. */
  private static final double DEMAND_DRIFT = 0.15;

  private static final int LEAST_TABLE = 1 << 14;
  private static final int NAMES_PER_SLOT = 4;

  private final int[] capacities;
  private final int[] missed;
  private final double[] demand;
  private final PopularityEstimator popularity;
  private final DelaySavings savings;
  private final CopyPlan copies;

  RoundPlanner(GainDeployment deployment, Region region) {
    capacities = new int[region.size()];
    Arrays.setAll(capacities, place -> deployment.setup().capacity(region.router(place)));
    missed = new int[region.size()];
    Arrays.fill(missed, MISSED_ROUNDS);
    demand = new double[region.size()];
    long slots = Arrays.stream(capacities).asLongStream().sum();
    popularity =
        new PopularityEstimator(region.size(), Math.max(LEAST_TABLE, NAMES_PER_SLOT * slots));
    savings = new DelaySavings(deployment, region);
    copies = new CopyPlan(region.size(), deployment.margin(), popularity, savings);
  }

  static long requests(Report round) {
    return round.routers().stream().mapToLong(RouterReport::requests).sum();
  }

  /** The changes to the plan. There are no more moves than requests, which bounds the work. */
  List<Placed> plan(Report round) {
    long requests = requests(round);
    List<NameStats> candidates = new ArrayList<>(popularity.update(round.names(), round.counts()));
    updateDemand(round, requests);
    updateLiveRouters(round, candidates);
    copies.improve(candidates, requests);
    List<Placed> changes = copies.takeChanges();
    popularity.prune();
    return changes;
  }

  private void updateLiveRouters(Report round, List<NameStats> candidates) {
    for (RouterReport router : round.routers()) {
      if (missed[router.place()] >= MISSED_ROUNDS) {
        copies.open(router.place(), capacities[router.place()]);
        for (int name : router.held()) {
          copies.adopt(popularity.credit(name), router.place());
        }
      }
      missed[router.place()] = -1;
    }
    for (int place = 0; place < missed.length; place++) {
      if (missed[place] < MISSED_ROUNDS && ++missed[place] == MISSED_ROUNDS) {
        candidates.addAll(copies.close(place));
      }
    }
  }

  private void updateDemand(Report round, long requests) {
    double decay = StrictMath.pow(0.5, (double) requests / (DEMAND_HALF_LIFE * demand.length));
    Arrays.setAll(demand, place -> demand[place] * decay);
    round.routers().forEach(router -> demand[router.place()] += router.requests());
    double total = Arrays.stream(demand).sum() + DEMAND_PRIOR * demand.length;
    float[] shares = new float[demand.length];
    double drift = 0;
    for (int place = 0; place < shares.length; place++) {
      shares[place] = (float) ((demand[place] + DEMAND_PRIOR) / total);
      drift += Math.abs(shares[place] - savings.demand(place));
    }
    if (drift > DEMAND_DRIFT) {
      savings.setDemand(shares);
      popularity.known().forEach(NameStats::forgetSavings);
    }
  }
}
