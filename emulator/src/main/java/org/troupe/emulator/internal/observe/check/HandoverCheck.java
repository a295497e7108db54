package org.troupe.emulator.internal.observe.check;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.HashMap;
import java.util.Map;
import org.troupe.actors.internal.packet.Handover;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.workload.mobility.Itineraries;
import org.troupe.scenarios.internal.workload.mobility.Stay;

/**
 * Holds that a consumer is in one place at a time: it leaves from where it last arrived, for a
 * neighbouring router, and none of the requests that it takes along ends during the gap.
 */
final class HandoverCheck {
  private record Arrival(int node, long time) {}

  private final Network network;
  private final long gap;
  private final Breaches breaches;
  private final Map<Integer, Arrival> arrivals = new HashMap<>();

  /** By open request that has been handed over: when its last gap ends. */
  private final Long2LongOpenHashMap servedFrom = new Long2LongOpenHashMap();

  HandoverCheck(Itineraries itineraries, Breaches breaches) {
    this.breaches = breaches;
    network = itineraries.network();
    gap = itineraries.gap();
  }

  void accept(Observation seen) {
    if (seen instanceof Observation.HandedOver move) {
      check(move);
    } else if (seen instanceof Observation.RequestEnded ended
        && ended.time() < servedFrom.remove(ended.request())) {
      throw breaches.at(
          seen.time(), seen.node(), "a request ended while its consumer had no service");
    }
  }

  private void check(Observation.HandedOver move) {
    Stay next = move.handover().stay();
    String consumer = network.id(next.consumer());
    Arrival last = arrivals.getOrDefault(next.consumer(), new Arrival(next.consumer(), 0));
    if (last.node() != move.node() || last.time() > move.time() || move.handover().straggler()) {
      throw breaches.at(move.time(), move.node(), consumer + " left a place where it was not");
    }
    if (network.faceBetween(network.routerOf(move.node()), network.routerOf(next.node()))
        == Network.NONE) {
      throw breaches.at(
          move.time(), move.node(), consumer + " moved to a router that is no neighbour");
    }
    long back = Nanos.plus(move.time(), gap);
    arrivals.put(next.consumer(), new Arrival(next.node(), back));
    // Without a gap, a request's end may be listed before its hand-over, and its entry would stay.
    if (gap > 0) {
      for (Handover.Unfinished download : move.handover().downloads()) {
        download
            .missing()
            .forEach(each -> servedFrom.put(download.request().id() + each.segment(), back));
      }
    }
  }
}
