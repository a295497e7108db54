package org.troupe.scenarios.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.troupe.scenarios.internal.cache.RouterSetup;
import org.troupe.scenarios.internal.cache.StoreAssigner;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.config.InputFiles;
import org.troupe.scenarios.internal.fault.FaultPlan;
import org.troupe.scenarios.internal.topology.build.NetworkLayout;
import org.troupe.scenarios.internal.topology.model.MapFile;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.workload.build.WorkloadBuilder;
import org.troupe.scenarios.internal.workload.model.Workload;

/**
 * A scenario resolved against its map and trace: all that a run needs.
 *
 * @param routers what each router runs, by node number
 * @param notes what was dropped or assumed, each said once
 */
public record Experiment(
    Scenario scenario,
    Network network,
    List<RouterSetup> routers,
    Workload workload,
    FaultPlan faults,
    List<String> notes) {

  /** Equal map settings give the same {@link Network} instance while the cache keeps it. */
  public static Experiment of(Scenario scenario, SetupCache cache) {
    List<Path> map =
        scenario.files(Scenario.MAP_FILE).stream()
            .flatMap(files -> files.entries().stream())
            .map(InputFiles.Entry::file)
            .toList();
    NetworkLayout layout = NetworkLayout.of(scenario.network(), map, scenario::origin, cache);
    Network network = layout.network();
    List<String> notes = new ArrayList<>(layout.notes());
    Workload objects =
        new WorkloadBuilder(network, scenario.seed(), scenario::origin, cache)
            .build(scenario.workload(), scenario.files(Scenario.TRACE_FILE).orElse(null), notes);
    Workload workload = scenario.transport().segment(objects, scenario::origin);
    List<RouterSetup> routers =
        new StoreAssigner(
                scenario.stores(),
                network,
                workload.catalog(),
                workload.classes(),
                scenario::origin,
                notes)
            .assign(cache);
    FaultPlan faults = new FaultPlan(scenario.faults(), network, scenario.seed());
    List<String> idle = scenario.idleKeys();
    if (!idle.isEmpty()) {
      notes.add("set, but without effect beside the other keys: " + String.join(", ", idle));
    }
    return new Experiment(scenario, network, routers, workload, faults, List.copyOf(notes));
  }

  /** What a run of the scenario would make of this map, in place of its own. */
  public static NetworkLayout layOut(MapFile map, Scenario scenario) {
    return NetworkLayout.of(map, scenario.network(), scenario::origin);
  }
}
