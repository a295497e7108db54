package org.troupe.emulator.internal.run.driver;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.actors.internal.runtime.RouterPlan;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.monitoring.internal.result.RunResult.RouterCounts;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.topology.model.Network;

/** What the actors' own states add to a result. */
record FinalState(
    Map<String, RouterCounts> routers,
    Map<String, Long> sourceLoad,
    double occupancy,
    double diversity,
    String digest) {

  static FinalState of(Plan plan, List<Observation.State> states) {
    Network network = plan.network();
    Observation.State[] byNode = new Observation.State[network.size()];
    long digest = 0;
    for (Observation.State state : states) {
      boolean isLeader = state instanceof Observation.LeaderState;
      digest += Seeds.derive(state.digest(), isLeader ? "leader" : "node", state.node());
      if (!isLeader) {
        byNode[state.node()] = state;
      }
    }
    Map<String, RouterCounts> routers = new LinkedHashMap<>();
    Map<String, Long> sourceLoad = new LinkedHashMap<>();
    IntSet distinct = new IntOpenHashSet();
    long copies = 0;
    double filled = 0;
    double room = 0;
    for (int node = 0; node < byNode.length; node++) {
      if (byNode[node] instanceof Observation.RouterState router) {
        routers.put(network.id(node), router.measured());
        for (int name : router.stored()) {
          distinct.add(name);
        }
        copies += router.stored().length;
        RouterPlan store = plan.routers().get(node);
        filled +=
            store.capacity() == 0 ? 0 : (double) router.used() * store.entries() / store.capacity();
        room += store.entries();
      } else if (network.isSource(node) && byNode[node] instanceof Observation.HostState source) {
        sourceLoad.put(network.id(node), source.served());
      }
    }
    double diversity = (double) distinct.size() / copies;
    return new FinalState(
        routers, sourceLoad, filled / room, diversity, HexFormat.of().toHexDigits(digest));
  }
}
