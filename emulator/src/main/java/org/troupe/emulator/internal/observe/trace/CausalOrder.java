package org.troupe.emulator.internal.observe.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.troupe.actors.internal.packet.Packet;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.scenarios.internal.topology.model.Network;

/**
 * Observations of one instant come sorted by node. This puts each packet's sending before its
 * arrival on a link without delay, and keeps every node's own order.
 */
final class CausalOrder {
  private record Delivery(int node, Packet packet) {}

  private final Network network;
  private final List<Observation> ordered = new ArrayList<>();
  private final Map<Integer, Deque<Observation>> ofNodes = new LinkedHashMap<>();
  private final Map<Delivery, Integer> unsent = new HashMap<>();

  private CausalOrder(Network network) {
    this.network = network;
  }

  static List<Observation> of(List<Observation> observations, Network network) {
    var order = new CausalOrder(network);
    long now = -1;
    for (Observation observation : observations) {
      if (observation.time() != now) {
        order.flush();
        now = observation.time();
      }
      order
          .ofNodes
          .computeIfAbsent(observation.node(), node -> new ArrayDeque<>())
          .add(observation);
      order.countUnsent(observation, 1);
    }
    order.flush();
    return order.ordered;
  }

  private void flush() {
    while (!ofNodes.isEmpty()) {
      int before = ordered.size();
      for (Deque<Observation> queue : ofNodes.values()) {
        while (!queue.isEmpty() && !isEarly(queue.element())) {
          countUnsent(queue.element(), -1);
          ordered.add(queue.remove());
        }
      }
      ofNodes.values().removeIf(Deque::isEmpty);
      if (ordered.size() == before) {
        // Equal packets cannot be told apart, and may seem to wait for each other.
        unsent.clear();
      }
    }
    unsent.clear();
  }

  private void countUnsent(Observation observation, int change) {
    if (observation instanceof Observation.Sent sent && sent.arrival() == sent.time()) {
      unsent.merge(new Delivery(network.peer(sent.face()), sent.packet()), change, Integer::sum);
    }
  }

  private boolean isEarly(Observation observation) {
    if (observation instanceof Observation.Dropped lost && lost.afterSending()) {
      return unsent.getOrDefault(new Delivery(lost.node(), lost.packet()), 0) > 0;
    }
    return observation instanceof Observation.Received received
        && unsent.getOrDefault(new Delivery(received.node(), received.packet()), 0) > 0;
  }
}
