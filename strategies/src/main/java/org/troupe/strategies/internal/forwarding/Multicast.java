package org.troupe.strategies.internal.forwarding;

import org.troupe.api.About;
import org.troupe.api.ForwardingStrategy;
import org.troupe.api.ForwardingType;
import org.troupe.api.Grade;
import org.troupe.api.Host;
import org.troupe.api.OutgoingInterest;
import org.troupe.api.Setup;

/** Sends each Interest to every next hop. */
public final class Multicast implements ForwardingType {
  @Override
  public About about() {
    return About.of("multicast", "Every next hop at once.", BestRoute.NFD, Grade.PRIMARY);
  }

  @Override
  public ForwardingStrategy create(Host router, Setup setup) {
    return new ForwardingStrategy() {
      @Override
      public void forward(OutgoingInterest interest) {
        interest.nextHops().forEach(interest::send);
      }

      @Override
      public Suppression suppression() {
        return Suppression.PER_UPSTREAM;
      }
    };
  }
}
