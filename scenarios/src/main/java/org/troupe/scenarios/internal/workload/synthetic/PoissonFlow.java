package org.troupe.scenarios.internal.workload.synthetic;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.config.Value;

/** One Poisson process of requests for one range of names. */
final class PoissonFlow {
  private final ContinuousSampler gaps;
  private final DiscreteSampler ranks;
  private final DiscreteSampler consumers;
  private final int firstName;
  private final int names;
  private final int requestClass;
  private int @Nullable [] nameOfRank;
  private double meanGap;
  private long until;
  private long due;

  /** The part of a nanosecond that the last gap left over, so that high rates stay exact. */
  private double carry;

  PoissonFlow(
      UniformRandomProvider arrivals,
      DiscreteSampler ranks,
      DiscreteSampler consumers,
      int firstName,
      int names,
      int requestClass) {
    gaps = ZigguratSampler.Exponential.of(arrivals);
    this.ranks = ranks;
    this.consumers = consumers;
    this.firstName = firstName;
    this.names = names;
    this.requestClass = requestClass;
  }

  void start(double rate, long from, long end) {
    meanGap = Nanos.SECOND / rate;
    until = Math.min(end, Value.LONGEST_TIME);
    due = from;
    advance();
  }

  /** The time of the next request, or {@code Nanos.NEVER}. */
  long due() {
    return due;
  }

  void advance() {
    double gap = carry + meanGap * gaps.sample();
    long whole = (long) gap;
    carry = gap - whole;
    due = whole >= until - due ? Nanos.NEVER : due + whole;
  }

  int drawName() {
    int rank = ranks.sample();
    return firstName + (nameOfRank == null ? rank : nameOfRank[rank]);
  }

  int drawConsumer() {
    return consumers.sample();
  }

  int requestClass() {
    return requestClass;
  }

  /** Picks a share of the ranks and shuffles their names among them. */
  void shift(double share, UniformRandomProvider random) {
    if (nameOfRank == null) {
      nameOfRank = PermutationSampler.natural(names);
    }
    int moved = (int) Math.round(share * names);
    if (moved < 2) {
      return;
    }
    int[] picked = new PermutationSampler(random, names, moved).sample();
    for (int last = moved - 1; last > 0; last--) {
      int other = picked[random.nextInt(last + 1)];
      int name = nameOfRank[other];
      nameOfRank[other] = nameOfRank[picked[last]];
      nameOfRank[picked[last]] = name;
    }
  }
}
