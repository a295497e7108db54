package org.troupe.emulator.internal.observe.live;

import java.util.List;
import java.util.function.Consumer;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.emulator.internal.run.driver.RunListener;
import org.troupe.scenarios.internal.topology.model.Network;

/** Tells what happens at a run's gateways, a line for each event. */
public record GatewayLog(Network network, Consumer<String> out) implements RunListener {
  @Override
  public void onObservations(List<Observation> observations) {
    for (Observation observation : observations) {
      if (observation instanceof Observation.GatewayEvent event) {
        out.accept(describe(event, network));
      }
    }
  }

  static String describe(Observation.GatewayEvent event, Network network) {
    return "%s on %s: %s"
        .formatted(
            network.id(event.node()), network.id(network.routerOf(event.node())), event.text());
  }
}
