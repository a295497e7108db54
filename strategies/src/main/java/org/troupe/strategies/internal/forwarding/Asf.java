package org.troupe.strategies.internal.forwarding;

import java.time.Duration;
import org.troupe.api.About;
import org.troupe.api.ForwardingStrategy;
import org.troupe.api.ForwardingType;
import org.troupe.api.Grade;
import org.troupe.api.Host;
import org.troupe.api.Parameter;
import org.troupe.api.Setup;

/** Adaptive smoothed RTT-based forwarding. {@link AsfRouter} has its rules. */
public final class Asf implements ForwardingType {
  static final Parameter<Duration> PROBING_INTERVAL =
      Parameter.duration(
          "probing-interval",
          Duration.ofSeconds(60),
          Duration.ofSeconds(1),
          "Time between two probes of a destination's other next hops.");
  static final Parameter<Integer> MAX_TIMEOUTS =
      Parameter.integer(
          "max-timeouts", 3, 1, 1000, "Time-outs in a row after which a next hop ranks last.");
  static final Parameter<Duration> MEASUREMENTS_LIFETIME =
      Parameter.duration(
          "measurements-lifetime",
          Duration.ofMinutes(5),
          Duration.ofSeconds(1),
          "How long the measurements of an unused next hop are kept.");

  @Override
  public About about() {
    return About.of(
        "asf",
        "The next hop with the shortest measured round trip; now and then it probes another.",
        BestRoute.NFD,
        Grade.PRIMARY,
        PROBING_INTERVAL,
        MAX_TIMEOUTS,
        MEASUREMENTS_LIFETIME);
  }

  @Override
  public ForwardingStrategy create(Host router, Setup setup) {
    return new AsfRouter(router, setup);
  }
}
