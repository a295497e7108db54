package org.troupe.emulator.internal.observe.check;

import org.troupe.emulator.internal.failure.RunFailure;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.topology.model.Network;

/** Words a broken invariant, with the command that shows it again. */
record Breaches(Network network, String replay) {
  RunFailure at(long time, int node, String what) {
    String where = node == Network.NONE ? "an unknown node" : network.id(node);
    return new RunFailure(
        "invariant broken at %s s on %s: %s\nreplay it with: %s"
            .formatted(Nanos.toSeconds(time), where, what, replay),
        null);
  }
}
