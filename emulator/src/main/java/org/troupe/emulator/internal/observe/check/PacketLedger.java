package org.troupe.emulator.internal.observe.check;

import org.troupe.actors.internal.runtime.Observation;
import org.troupe.emulator.internal.engine.common.Engine;
import org.troupe.monitoring.internal.counters.Count;
import org.troupe.monitoring.internal.counters.Counts;
import org.troupe.monitoring.internal.counters.PacketKind;
import org.troupe.scenarios.internal.topology.model.Network;

/** Holds that packets sent equal those received, lost on links and in flight. */
final class PacketLedger {
  private final Network network;
  private final Breaches breaches;

  /** By receiver: packets sent to it and not yet accounted for, and when the last is due. */
  private final long[] expected;

  private final long[] lastDueAt;

  PacketLedger(Network network, Breaches breaches) {
    this.network = network;
    this.breaches = breaches;
    expected = new long[network.size()];
    lastDueAt = new long[network.size()];
  }

  void accept(Observation observation) {
    if (observation instanceof Observation.Sent sent) {
      int receiver = network.peer(sent.face());
      expected[receiver]++;
      lastDueAt[receiver] = Math.max(lastDueAt[receiver], sent.arrival());
    } else if (observation instanceof Observation.Received
        || (observation instanceof Observation.Dropped dropped && dropped.afterSending())) {
      expected[observation.node()]--;
    }
  }

  void balance(Engine.Reading reading, long now) {
    Counts counts = reading.tally().total();
    long sent = 0;
    for (PacketKind kind : PacketKind.values()) {
      sent += counts.packets(kind);
    }
    long received = counts.get(Count.RECEIVED);
    long lost = counts.get(Count.LOST_ON_LINKS);
    if (sent != received + lost + reading.inFlight()) {
      throw breaches.at(
          now,
          unbalancedNode(now),
          "%s packets were sent, but %s were received, %s lost and %s are in flight"
              .formatted(sent, received, lost, reading.inFlight()));
    }
  }

  private int unbalancedNode(long now) {
    for (int node = 0; node < expected.length; node++) {
      if (expected[node] < 0 || (expected[node] > 0 && lastDueAt[node] < now)) {
        return node;
      }
    }
    return Network.NONE;
  }
}
