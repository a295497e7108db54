package org.troupe.strategies.internal.scheme.networkgain.plan;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;

/**
 * The delay that a copy saves, averaged over a name's requests.
 *
 * <p>A router's cost for a name is its delay to the nearest holder, or to the source plus the bonus
 * if that is less. A copy is worth only what it takes off those costs, so the hottest names get
 * many copies and the rest one.
 */
final class DelaySavings {
  private final Costs prices;
  private final Region region;

  /** Names without a copy differ only by their first source, which decides the replicas. */
  private final Int2ObjectOpenHashMap<float[]> firstCopyGains = new Int2ObjectOpenHashMap<>();

  private float[] demand;

  DelaySavings(Costs prices, Region region) {
    this.prices = prices;
    this.region = region;
    demand = new float[region.size()];
    Arrays.fill(demand, 1f / demand.length);
  }

  /** A router's share of the requests. */
  float demand(int place) {
    return demand[place];
  }

  void setDemand(float[] shares) {
    demand = shares;
    firstCopyGains.clear();
  }

  /** What one more copy would save, by place. */
  float[] gains(NameStats stats) {
    if (stats.holders.length == 0) {
      return gainsOfOnlyCopy(stats);
    }
    if (stats.gains == null) {
      stats.gains = computeGains(stats, stats.holders);
    }
    return stats.gains;
  }

  /** What a name's copy would save if it were the only one, by place. */
  float[] gainsOfOnlyCopy(NameStats stats) {
    return firstCopyGains.computeIfAbsent(source(stats), unused -> computeGains(stats, new int[0]));
  }

  /** What the copy at a place would save at each place, its own too. */
  float[] gainsOfMoving(NameStats stats, int place) {
    return stats.holders.length == 1
        ? gainsOfOnlyCopy(stats)
        : computeGains(stats, Arrays.stream(stats.holders).filter(each -> each != place).toArray());
  }

  /** What the copy at a place saves. */
  float loss(NameStats stats, int place) {
    if (stats.losses == null) {
      stats.losses = computeLosses(stats);
    }
    return stats.losses[Arrays.binarySearch(stats.holders, place)];
  }

  private float[] computeGains(NameStats stats, int[] holders) {
    float[] costs = missCosts(stats);
    for (int holder : holders) {
      float[] delays = region.delays(holder);
      for (int place = 0; place < costs.length; place++) {
        costs[place] = Math.min(costs[place], delays[place]);
      }
    }
    float[] gains = new float[costs.length];
    for (int asker = 0; asker < costs.length; asker++) {
      addGains(gains, region.delays(asker), costs[asker], demand[asker]);
    }
    // Routes need not take the same time both ways, and no router may get a name twice.
    for (int holder : holders) {
      gains[holder] = 0;
    }
    return gains;
  }

  /** The hot loop, kept plain so that the compiler vectorises it. */
  private static void addGains(float[] gains, float[] delays, float cost, float weight) {
    for (int place = 0; place < gains.length; place++) {
      float saved = cost - delays[place];
      gains[place] += 0.5f * weight * (saved + Math.abs(saved));
    }
  }

  private float[] computeLosses(NameStats stats) {
    float[] missCosts = missCosts(stats);
    float[] losses = new float[stats.holders.length];
    for (int asker = 0; asker < missCosts.length; asker++) {
      float[] delays = region.delays(asker);
      float best = missCosts[asker];
      float second = best;
      int nearest = 0;
      for (int i = 0; i < losses.length; i++) {
        float delay = delays[stats.holders[i]];
        if (delay < best) {
          second = best;
          best = delay;
          nearest = i;
        } else if (delay < second) {
          second = delay;
        }
      }
      losses[nearest] += demand[asker] * (second - best);
    }
    return losses;
  }

  private float[] missCosts(NameStats stats) {
    float[] costs = new float[region.size()];
    for (int place = 0; place < costs.length; place++) {
      costs[place] = prices.ofMiss(region, place, stats.name);
    }
    return costs;
  }

  private int source(NameStats stats) {
    return prices.setup().names().source(stats.name);
  }
}
