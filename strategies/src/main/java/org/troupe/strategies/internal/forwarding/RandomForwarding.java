package org.troupe.strategies.internal.forwarding;

import java.util.List;
import org.troupe.api.About;
import org.troupe.api.ForwardingStrategy;
import org.troupe.api.ForwardingType;
import org.troupe.api.Grade;
import org.troupe.api.Host;
import org.troupe.api.NextHop;
import org.troupe.api.OutgoingInterest;
import org.troupe.api.Setup;

/** Sends each Interest to one next hop, whatever its cost. */
public final class RandomForwarding implements ForwardingType {
  @Override
  public About about() {
    return About.of("random", "One next hop, drawn uniformly.", BestRoute.NFD, Grade.PRIMARY);
  }

  @Override
  public ForwardingStrategy create(Host router, Setup setup) {
    return new ForwardingStrategy() {
      @Override
      public void forward(OutgoingInterest interest) {
        List<NextHop> hops = interest.nextHops();
        interest.send(hops.get(router.random().nextInt(hops.size())));
      }

      @Override
      public Suppression suppression() {
        return Suppression.NONE;
      }
    };
  }
}
