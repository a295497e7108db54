package org.troupe.strategies.internal.scheme.networkgain.plan;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * What unplanned slots are worth, in the units of a copy's value. They answer a name's quick
 * repeats at its home, and they keep a missed name until the plan gives it a holder. Under steady
 * demand both are rare, and the plan gets nearly every slot.
 */
final class SparePrices {
  /** In requests for each router. */
  private static final double HALF_LIFE = 16;

  /** The hits that a home, and a consumer's router, gain by having a newly planned name at hand. */
  private static final double HITS_AT_HOME = 0.4;

  private static final double HITS_AT_CONSUMER = 0.25;

  private final HomeStores homes;
  private final double bonus;
  private final double[] homeHits;
  private double rounds;
  private double requests = 1;
  private double unplanned = 1;
  private double newlyPlanned;

  SparePrices(Costs costs, Region region) {
    homes = new HomeStores(costs.setup(), region);
    bonus = costs.bonusIn(region);
    homeHits = new double[region.size()];
  }

  void startRound(long itsRequests) {
    double decay = StrictMath.pow(0.5, itsRequests / (HALF_LIFE * homeHits.length));
    rounds = rounds * decay + 1;
    requests = requests * decay + itsRequests;
    unplanned *= decay;
    newlyPlanned *= decay;
    Arrays.setAll(homeHits, place -> homeHits[place] * decay);
  }

  /** A name without a holder had so many requests in this round. */
  void onUnplanned(int name, int itsRequests) {
    unplanned++;
    creditHome(name, itsRequests - 1);
  }

  void onNewlyPlanned(int name) {
    newlyPlanned++;
    creditHome(name, HITS_AT_HOME);
  }

  private void creditHome(int name, double hits) {
    int home = homes.of(name, 0);
    if (home != HomeStores.NONE) {
      homeHits[home] += hits;
    }
  }

  /**
   * The worth of a router's last unplanned slot, by their number. A home's hits grow with the root
   * of its room. For its own consumers, a slot counts as often as a round's misses would fill it.
   *
   * @param demand the router's share of the requests
   */
  IntToDoubleFunction at(int place, int capacity, double demand) {
    double asHome = bonus * homeHits[place] / requests / Math.sqrt(capacity);
    double misses = demand * unplanned / rounds;
    double filled = misses / (misses + 1);
    double whenFilled =
        HITS_AT_CONSUMER * bonus * newlyPlanned / (unplanned + 1) * rounds / requests;
    return room ->
        asHome * (Math.sqrt(room) - Math.sqrt(room - 1))
            + whenFilled * StrictMath.pow(filled, room);
  }
}
