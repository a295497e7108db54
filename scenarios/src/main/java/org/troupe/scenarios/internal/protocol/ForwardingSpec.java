package org.troupe.scenarios.internal.protocol;

import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.config.Section;

/**
 * How Interests are forwarded. Times are in nanoseconds.
 *
 * @param lifetime of an Interest, and the consumer's time-out; {@link Nanos#AUTO} fits it to the
 *     map
 * @param retries how often a consumer sends an Interest again before the request fails
 * @param pitLimit the most entries that a PIT holds
 * @param reconvergence from a change of the map to the new routes
 */
public record ForwardingSpec(long lifetime, int retries, int pitLimit, long reconvergence) {
  public static ForwardingSpec read(Section root) {
    Section interest = root.section("interest");
    return new ForwardingSpec(
        interest.get("lifetime").timeOrAuto(Nanos.MICROSECOND),
        interest.get("retries").integer(0, 1000),
        root.section("pit").get("limit").limit(1),
        root.section("routing").get("reconvergence").time(0));
  }

  public ForwardingSpec withLifetime(long fitted) {
    return new ForwardingSpec(fitted, retries, pitLimit, reconvergence);
  }
}
