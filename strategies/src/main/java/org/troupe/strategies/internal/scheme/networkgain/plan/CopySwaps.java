package org.troupe.strategies.internal.scheme.networkgain.plan;

import java.util.List;

/**
 * Lets planned copies change places. A copy is placed when its name turns popular, on the best slot
 * that is then cheap, and no newcomer outbids it later even if it would do as well next door.
 */
final class CopySwaps {
  /** A swap must gain this share of the lesser copy's value, as it costs two transfers. */
  private static final double LEAST_GAIN = 0.1;

  /** Bounds the work with large stores. */
  private static final int PARTNERS_A_ROUTER = 16;

  private final int routers;
  private final CopyPlan copies;
  private final PopularityEstimator popularity;
  private final DelaySavings savings;
  private long turn;

  CopySwaps(int routers, CopyPlan copies, PopularityEstimator popularity, DelaySavings savings) {
    this.routers = routers;
    this.copies = copies;
    this.popularity = popularity;
    this.savings = savings;
  }

  /** Seeks a better place for the next so many copies, going round the routers. */
  void review(long count) {
    for (long end = turn + count; turn < end; turn++) {
      int place = (int) (turn % routers);
      if (!copies.planned(place).isEmpty()) {
        review(inTurn(place, 0), place);
      }
    }
  }

  /** Only a name's sole copy is a partner, as what it would save elsewhere is known already. */
  private void review(NameStats stats, int from) {
    float[] gains = savings.gainsOfMoving(stats, from);
    double share = popularity.share(stats);
    NameStats best = null;
    double most = 0;
    for (int to = 0; to < routers; to++) {
      int partners = gains[to] > 0 ? Math.min(PARTNERS_A_ROUTER, copies.planned(to).size()) : 0;
      for (int i = 0; i < partners; i++) {
        NameStats partner = inTurn(to, i);
        if (partner.holders.length == 1) {
          float[] theirs = savings.gainsOfOnlyCopy(partner);
          double theirShare = popularity.share(partner);
          double gain =
              share * (gains[to] - gains[from]) + theirShare * (theirs[from] - theirs[to]);
          double lesser = Math.min(share * gains[from], theirShare * theirs[to]);
          if (gain > most && gain > LEAST_GAIN * lesser) {
            most = gain;
            best = partner;
          }
        }
      }
    }
    if (best != null) {
      copies.swap(stats, from, best, best.holders[0]);
    }
  }

  private NameStats inTurn(int place, int offset) {
    List<NameStats> planned = copies.planned(place);
    return planned.get((int) ((turn / routers + offset) % planned.size()));
  }
}
