package org.troupe.strategies.internal.scheme.networkgain.plan;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Predicts each name's share of the requests.
 *
 * <p>A long memory suits steady demand and a short one shifting demand, so requests are counted
 * under several half-lives. The prediction mixes them by how well each has predicted the last
 * rounds.
 */
final class PopularityEstimator {
  /** In requests for each router. */
  private static final double[] HALF_LIVES = {16, 64, 256, 2048};

  /** Keeps every half-life in the mix, so that it can take over after a change. */
  private static final double LEAST_WEIGHT = 0.005;

  /** The requests that a new root assumes for each copy that it finds in a store. */
  private static final int CREDIT = 2;

  private static final int MOST_HALVINGS_A_ROUND = 30;
  private static final double RESCALE_ABOVE = 1e200;

  private final Int2ObjectOpenHashMap<NameStats> known = new Int2ObjectOpenHashMap<>();
  private final int routers;
  private final long limit;

  /** Old counts do not shrink; new requests count for more. So ageing touches no name. */
  private final double[] worth = new double[HALF_LIVES.length];

  private final double[] totals = new double[HALF_LIVES.length];
  private final double[] weights = new double[HALF_LIVES.length];

  /** Of the mix, in requests. */
  private double halfLife;

  /** Holds at most about {@code limit} names. */
  PopularityEstimator(int routers, long limit) {
    this.routers = routers;
    this.limit = limit;
    Arrays.fill(worth, 1);
    Arrays.fill(totals, 1);
    Arrays.fill(weights, 1.0 / weights.length);
  }

  double share(NameStats stats) {
    double share = 0;
    for (int k = 0; k < weights.length; k++) {
      share += part(stats, k);
    }
    return share;
  }

  /**
   * The share that a new copy would answer. Its first request only fetches it, which is much of
   * what a name can expect in the two half-lives for which a prediction is good.
   */
  double shareAfterFetch(NameStats stats) {
    double share = share(stats);
    double expected = 2 * halfLife * share;
    return share * expected / (expected + 1);
  }

  private double part(NameStats stats, int k) {
    return weights[k] * stats.counts[k] / totals[k];
  }

  Collection<NameStats> known() {
    return known.values();
  }

  boolean isPlanned(int name) {
    NameStats stats = known.get(name);
    return stats != null && stats.holders.length > 0;
  }

  /** Drops all counts. No name may be in the plan. */
  void forget() {
    known.clear();
    Arrays.fill(worth, 1);
    Arrays.fill(totals, 1);
  }

  /** Takes in a round's counts, and returns their names' stats. */
  List<NameStats> update(int[] names, int[] counts) {
    List<NameStats> counted = new ArrayList<>(names.length);
    for (int name : names) {
      counted.add(statsOf(name));
    }
    reweigh(counted, counts);
    age(Arrays.stream(counts).asLongStream().sum());
    for (int i = 0; i < names.length; i++) {
      add(counted.get(i), counts[i]);
    }
    return counted;
  }

  /** The stats of a name found in a store, which was evidently worth keeping. */
  NameStats credit(int name) {
    NameStats stats = statsOf(name);
    add(stats, CREDIT);
    return stats;
  }

  /** Forgets the least popular names outside the plan, once there are too many. */
  void prune() {
    if (known.size() > limit) {
      known.values().stream()
          .filter(stats -> stats.holders.length == 0)
          .sorted(Comparator.comparingDouble(this::share))
          .limit(known.size() - limit * 3 / 4)
          .toList()
          .forEach(stats -> known.remove(stats.name));
    }
  }

  private NameStats statsOf(int name) {
    return known.computeIfAbsent(name, unused -> new NameStats(name, HALF_LIVES.length));
  }

  private void add(NameStats stats, int requests) {
    for (int k = 0; k < worth.length; k++) {
      stats.counts[k] += requests * worth[k];
      totals[k] += requests * worth[k];
    }
  }

  /** One step of expectation-maximisation: each half-life gets the requests that it explains. */
  private void reweigh(List<NameStats> counted, int[] counts) {
    double[] explained = weights.clone();
    for (int i = 0; i < counts.length; i++) {
      double share = share(counted.get(i));
      for (int k = 0; k < weights.length && share > 0; k++) {
        explained[k] += counts[i] * part(counted.get(i), k) / share;
      }
    }
    double total = Arrays.stream(explained).sum();
    Arrays.setAll(weights, k -> Math.max(LEAST_WEIGHT, explained[k] / total));
    halfLife =
        routers
            / IntStream.range(0, weights.length).mapToDouble(k -> weights[k] / HALF_LIVES[k]).sum();
  }

  private void age(long requests) {
    for (int k = 0; k < worth.length; k++) {
      double halvings = (double) requests / (HALF_LIVES[k] * routers);
      worth[k] *= StrictMath.pow(2, Math.min(MOST_HALVINGS_A_ROUND, halvings));
      if (worth[k] > RESCALE_ABOVE) {
        for (NameStats stats : known.values()) {
          stats.counts[k] /= worth[k];
        }
        totals[k] /= worth[k];
        worth[k] = 1;
      }
    }
  }
}
