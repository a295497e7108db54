package org.troupe.scenarios.internal.fault;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.common.RandomStreams;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.config.Value;
import org.troupe.scenarios.internal.fault.FaultSpec.FailureRate;
import org.troupe.scenarios.internal.topology.model.Network;

/**
 * Each part is up and down in turn, for exponential times. It has a random stream of its own, so
 * its faults do not change when other kinds of part start to fail.
 */
final class RandomFaults implements Iterator<Fault> {
  private record Next(long at, int order, FailureRate rate, Fault.Target target, long state) {}

  private final PriorityQueue<Next> coming =
      new PriorityQueue<>(Comparator.comparingLong(Next::at).thenComparingInt(Next::order));
  private final FaultSpec spec;
  private final long seed;
  private int parts;

  RandomFaults(FaultSpec spec, Network network, int communities, long seed) {
    this.spec = spec;
    this.seed = seed;
    for (FailureRate rate : spec.random()) {
      switch (rate.parts()) {
        case "leaders" -> {
          for (int community = 0; community < communities; community++) {
            start(rate, community, new Fault.LeaderOf(community));
          }
        }
        case "routers" -> {
          for (int router = 0; router < network.routers(); router++) {
            start(rate, router, new Fault.RouterAt(router));
          }
        }
        case "sources" -> {
          for (int index = 0; index < network.sources(); index++) {
            start(rate, index, new Fault.SourceAt(network.firstSource() + index));
          }
        }
        default ->
            LinkCuts.innerLinks(network)
                .forEach(link -> start(rate, link, new Fault.Links(List.of(link))));
      }
    }
  }

  @Override
  public boolean hasNext() {
    return !coming.isEmpty();
  }

  @Override
  public Fault next() {
    Next next = coming.remove();
    long state = Seeds.mix(next.state());
    long down = span(next.rate().mttr(), state);
    schedule(
        Nanos.plus(next.at(), down), next.order(), next.rate(), next.target(), Seeds.mix(state));
    return new Fault(next.at(), down, next.target(), false, next.rate().origin());
  }

  private void start(FailureRate rate, int index, Fault.Target target) {
    schedule(spec.from(), parts++, rate, target, Seeds.derive(seed, "fail " + rate.parts(), index));
  }

  private void schedule(
      long upSince, int order, FailureRate rate, Fault.Target target, long state) {
    long at = Nanos.plus(upSince, span(rate.mttf(), state));
    if (at < Math.min(spec.until(), Value.LONGEST_TIME)) {
      coming.add(new Next(at, order, rate, target, state));
    }
  }

  private static long span(long mean, long bits) {
    double span = -mean * StrictMath.log(RandomStreams.unit(bits));
    return mean == Nanos.NEVER || span > Value.LONGEST_TIME
        ? Nanos.NEVER
        : Math.max(1, (long) span);
  }
}
