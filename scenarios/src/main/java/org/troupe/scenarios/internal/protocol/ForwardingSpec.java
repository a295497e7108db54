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
 * @param reconvergence from a change of the map to the new routes, or {@link Nanos#NEVER}
 * @param replicas the sources that have each name; {@code Integer.MAX_VALUE} for all
 * @param processing the time that a router takes for a packet
 * @param queue the most packets that may wait for that
 */
public record ForwardingSpec(
    long lifetime,
    int retries,
    int pitLimit,
    long reconvergence,
    int replicas,
    NextHopSpec nextHops,
    long processing,
    int queue) {
  public static ForwardingSpec read(Section root) {
    Section interest = root.section("interest");
    Section forwarding = root.section("forwarding");
    return new ForwardingSpec(
        interest.get("lifetime").timeOrAuto(Nanos.MICROSECOND),
        interest.get("retries").integer(0, 1000),
        root.section("pit").get("limit").limit(1),
        root.section("routing").get("reconvergence").timeOrForever(0),
        root.section("workload").get("replicas").countOrAll(),
        NextHopSpec.read(forwarding),
        forwarding.get("processing").time(0),
        forwarding.get("queue").limit(0));
  }

  public ForwardingSpec withLifetime(long fitted) {
    return new ForwardingSpec(
        fitted, retries, pitLimit, reconvergence, replicas, nextHops, processing, queue);
  }

  /** How long it is worth waiting for new routes: not at all if none will come. */
  public long waitForRoutes() {
    return reconvergence == Nanos.NEVER ? 0 : reconvergence;
  }
}
