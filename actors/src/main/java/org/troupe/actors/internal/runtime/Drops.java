package org.troupe.actors.internal.runtime;

import org.troupe.actors.internal.packet.Packet;
import org.troupe.monitoring.internal.counters.DropCause;

/** Counts, and in a traced run reports, a packet that an actor lets go no further. */
public final class Drops {
  private Drops() {}

  public static void atNode(
      Port port, RunContext context, int node, Packet packet, DropCause cause) {
    port.tally().counts(packet.measured()).addDrop(cause);
    if (context.traced()) {
      port.report(new Observation.Dropped(port.now(), node, packet, cause, false));
    }
  }
}
