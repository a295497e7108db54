package org.troupe.scenarios.internal.protocol;

import java.util.List;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.config.Section;
import org.troupe.scenarios.internal.config.Value;

/**
 * How routers use their next hops.
 *
 * @param count the most that a FIB holds for a destination
 * @param suppression whether pending Interests are aggregated only within NFD's intervals
 * @param retry whether a router that has a Nack tries its other next hops
 * @param hopLimit the most routers that an Interest may visit
 * @param detection nanoseconds until a router knows a link's state, or {@link Nanos#NEVER}
 */
public record NextHopSpec(
    int count, boolean suppression, boolean retry, int hopLimit, long detection) {
  private static final long USUAL_DETECTION = 100 * Nanos.MILLISECOND;

  static NextHopSpec read(Section forwarding) {
    int count = forwarding.get("next-hops").countOrAll();
    return new NextHopSpec(
        count,
        forwarding.get("aggregation").choice(List.of("ideal", "nfd")).equals("nfd"),
        forwarding.get("retry").flag(),
        forwarding.get("hop-limit").limit(1),
        detection(forwarding.get("detection"), count));
  }

  private static long detection(Value value, int count) {
    if (value.is("auto")) {
      return count > 1 ? USUAL_DETECTION : Nanos.NEVER;
    }
    return value.isOff() ? Nanos.NEVER : value.timeOrForever(0);
  }

  public boolean hasHopLimit() {
    return hopLimit != Integer.MAX_VALUE;
  }

  /** Whether a router has nothing to decide: each Interest goes on along its one route. */
  public boolean isSinglePath() {
    return count == 1 && !suppression && !hasHopLimit() && detection == Nanos.NEVER;
  }
}
