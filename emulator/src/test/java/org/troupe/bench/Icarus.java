package org.troupe.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.troupe.bench.Child.Command;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.topology.model.Network;

/** Runs an installed Icarus: by default LCE with LRU, 10 entries and Zipf 0.8 over 10,000 names. */
record Icarus(List<String> command, Path folder) {
  private static final String SETTINGS =
      """
      import icarus.util
      LOG_LEVEL, RESULTS_FORMAT = "ERROR", "PICKLE"
      DATA_COLLECTORS = ["CACHE_HIT_RATIO", "LATENCY"]
      N_REPLICATIONS, N_PROCESSES, PARALLEL_EXECUTION = %d, 2, %s
      EXPERIMENT_QUEUE = [icarus.util.Tree(dict(
          topology=%s,
          workload=dict(name="STATIONARY", n_contents=10000, alpha=0.8, rate=10.0,
                        n_warmup=%d, n_measured=%d, seed=1),
          cache_placement=dict(name="UNIFORM", network_cache=%d / 1000),
          content_placement=dict(name="UNIFORM", seed=1),
          strategy=dict(name="LCE"), cache_policy=dict(name="LRU")))]
      """;

  /** Icarus reads its settings as Python, so a map can be written into them. */
  private static final String OWN_MAP =
      """
      import icarus.registry
      @icarus.registry.register_topology_factory("GIVEN")
      def given():
          import fnss, icarus.scenarios
          graph = icarus.scenarios.IcnTopology()
          for a, b, ms in [%s]:
              graph.add_edge(a, b, delay=ms, weight=ms, type="internal")
          for node in list(graph):
              role = "router" if node < %d else "receiver" if node < %d else "source"
              fnss.add_stack(graph, node, role)
          graph.graph.update(icr_candidates=set(range(%2$d)), delay_unit="ms")
          return graph
      """;

  /** The time that the whole process took, and the mean hit ratio of its runs. */
  record Outcome(double seconds, double hitRatio) {}

  Outcome onExodus(int runs, int warmup, int measured, boolean oneCore) {
    String map = "dict(name=\"ROCKET_FUEL\", asn=3967, source_ratio=0.05, ext_delay=0)";
    return run(
        String.format(
            Locale.ROOT, SETTINGS, runs, runs > 1 ? "True" : "False", map, warmup, measured, 79),
        oneCore);
  }

  /** Sets this network up, and makes one request. */
  Outcome setUp(Network network) {
    String links =
        network.links().stream()
            .map(link -> "(" + link.a() + "," + link.b() + "," + Nanos.toMillis(link.delay()) + ")")
            .collect(Collectors.joining(","));
    return run(
        String.format(Locale.ROOT, OWN_MAP, links, network.routers(), network.firstSource())
            + String.format(
                Locale.ROOT, SETTINGS, 1, "False", "dict(name=\"GIVEN\")", 0, 1, network.routers()),
        false);
  }

  Outcome run(String settings, boolean oneCore) {
    try {
      String file = Files.writeString(folder.resolve("icarus.conf"), settings).toString();
      String results = folder.resolve("icarus.pickle").toString();
      Command run = Command.of(command, "run", "--results", results, file);
      Child child = (oneCore ? run.onOneCore() : run).run();
      String json = Command.of(command, "results", "print", "--json", results).run().output();
      var mean = Pattern.compile("\"CACHE_HIT_RATIO\": \\{\\s*\"MEAN\": ([\\d.e-]+)").matcher(json);
      return new Outcome(
          child.seconds(),
          mean.results()
              .mapToDouble(match -> Double.parseDouble(match.group(1)))
              .average()
              .orElseThrow(
                  () -> new IllegalStateException("Icarus gave no result:\n" + child.output())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
