package org.troupe.actors.internal.packet;

import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.routing.Routes;
import org.troupe.api.Message;

/** A leader's protocol. It talks to the world through the router that hosts it. */
public sealed interface ToLeader extends Event
    permits ControlPacket, Signal, ToRouter.NewRoutes, ToLeader.Lead, ToLeader.Resign {

  /** Takes office, or goes on under a later term. */
  record Lead(long term, boolean successor, Routes routes, @Nullable Message snapshot)
      implements ToLeader {}

  /** The host now follows another leader. */
  record Resign() implements ToLeader {}
}
