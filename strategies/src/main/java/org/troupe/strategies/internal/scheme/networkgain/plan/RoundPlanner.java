package org.troupe.strategies.internal.scheme.networkgain.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Placed;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Report;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.RouterReport;

/** What a root makes of a round: who is alive, where demand lies, what is popular, what moves. */
public sealed class RoundPlanner permits AdaptivePlanner {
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
  final PopularityEstimator popularity;
  final DelaySavings savings;
  final CopyPlan copies;

  public RoundPlanner(Costs costs, Region region, double margin) {
    capacities = new int[region.size()];
    Arrays.setAll(capacities, place -> costs.setup().capacity(region.router(place)));
    missed = new int[region.size()];
    Arrays.fill(missed, MISSED_ROUNDS);
    demand = new double[region.size()];
    long slots = Arrays.stream(capacities).asLongStream().sum();
    popularity =
        new PopularityEstimator(region.size(), Math.max(LEAST_TABLE, NAMES_PER_SLOT * slots));
    savings = new DelaySavings(costs, region);
    copies = new CopyPlan(region.size(), margin, popularity, savings);
  }

  public static long requests(Report round) {
    return round.routers().stream().mapToLong(RouterReport::requests).sum();
  }

  /** The changes to the plan. There are no more moves than requests, which bounds the work. */
  public List<Placed> plan(Report round) {
    long requests = requests(round);
    List<NameStats> candidates = new ArrayList<>(popularity.update(round.names(), round.counts()));
    updateDemand(round, requests);
    updateLiveRouters(round, candidates);
    moveCopies(round, candidates);
    List<Placed> changes = copies.takeChanges();
    popularity.prune();
    return changes;
  }

  /** For the Digest. */
  public @Nullable Float reach() {
    return null;
  }

  /** The candidates begin with the round's names, in its order. */
  void moveCopies(Report round, List<NameStats> candidates) {
    copies.improve(candidates, requests(round));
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
