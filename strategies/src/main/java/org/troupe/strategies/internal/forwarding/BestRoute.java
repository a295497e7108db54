package org.troupe.strategies.internal.forwarding;

import java.util.Collections;
import java.util.Comparator;
import org.troupe.api.About;
import org.troupe.api.ForwardingStrategy;
import org.troupe.api.ForwardingType;
import org.troupe.api.Grade;
import org.troupe.api.Host;
import org.troupe.api.Setup;

/** NFD's default: the cheapest next hop not yet tried, or else the one tried longest ago. */
public final class BestRoute implements ForwardingType {
  static final String NFD = "The NDN Forwarding Daemon's strategy of this name, in its daemon/fw";

  @Override
  public About about() {
    return About.of(
        "best-route",
        "The cheapest next hop; for an Interest sent again, the one unused for longest.",
        NFD,
        Grade.PRIMARY);
  }

  @Override
  public ForwardingStrategy create(Host router, Setup setup) {
    return interest ->
        interest.send(
            Collections.min(interest.nextHops(), Comparator.comparingLong(interest::lastSentTo)));
  }
}
