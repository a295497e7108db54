package org.troupe.strategies.internal.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.troupe.emulator.internal.run.Oracle;
import org.troupe.emulator.internal.run.Oracle.Row;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;

/** The example scenarios of CPCache, CCEP and cluster-popularity against a sequential model. */
class PapersModelTest {
  private static final String[] KEY = {"topology", "scheme", "reading", "cache_entries", "alpha"};
  private static final Set<String> SAMPLE =
      Set.of(
          "GEANT CPCache default 30 0.8",
          "GEANT CPCache global-others 30 0.8",
          "GEANT-22 CCEP default 200 1.1",
          "Abilene ClusterPopularity default 50 0.7");

  private static final Map<String, String> EXAMPLES =
      Map.of(
          "GEANT",
          "cpcache",
          "Tree",
          "cpcache-tree",
          "GEANT-22",
          "ccep",
          "Abilene",
          "cluster-popularity");

  private static final Map<String, String> STRATEGIES =
      Map.of(
          "LCE", "lce",
          "LCEdge", "edge",
          "Prob(0.5)", "prob",
          "CPCache", "cpcache",
          "CCEP", "ccep",
          "ClusterPopularity", "cluster-popularity");

  /** The model's readings that are parameters here. */
  private static final Map<String, String> READINGS =
      Map.ofEntries(
          Map.entry("default", ""),
          Map.entry("count-misses", "count-hits = false"),
          Map.entry("global-others", "global-includes-local = false"),
          Map.entry("reset-1000s", "reset = 1000s"),
          Map.entry("theta-400", "theta = 400"),
          Map.entry("candidates-rounded-up", "round-up = true"),
          Map.entry("evict-near-first", "evict = near-first"),
          Map.entry("fill-chosen-only", "fill-free = false"),
          Map.entry("table-50", "table = 50"),
          Map.entry("threshold-3", "threshold = 3"),
          Map.entry("lru-eviction", "evict = scenario-policy"),
          Map.entry("clusters-1", "clusters = 1"));

  @TestFactory
  Stream<DynamicTest> figuresAgree() {
    return Oracle.rows("papers-model.csv").stream()
        .filter(row -> EXAMPLES.containsKey(row.text("topology")))
        .filter(row -> READINGS.containsKey(row.text("reading")))
        .filter(row -> Oracle.everything() || SAMPLE.contains(row.key(KEY)))
        .map(row -> dynamicTest(row.key(KEY), () -> assertAgrees(row)));
  }

  private final Map<String, RunResult> done = new HashMap<>();

  private RunResult resultOf(Row row) throws IOException {
    if (!done.containsKey(row.key(KEY))) {
      done.put(row.key(KEY), run(row));
    }
    return done.get(row.key(KEY));
  }

  private void assertAgrees(Row row) throws IOException {
    RunResult troupe = resultOf(row);
    System.out.printf(
        Locale.ROOT,
        "%s: hit ratio %+.4f, latency %+.2f%%, control %+.3f%n",
        row.key(KEY),
        troupe.hitRatio() - row.number("hit_ratio"),
        100 * (troupe.latencyMs().mean() / row.number("latency_ms") - 1),
        control(troupe) - row.number("control_per_request"));
    // On GEANT-22 Troupe is up to 0.009 above the model, and latency up to 1.8% below.
    double margin = row.text("topology").equals("GEANT-22") ? 0.012 : 0.006;
    assertThat(troupe.hitRatio()).isCloseTo(row.number("hit_ratio"), within(margin));
    assertThat(troupe.latencyMs().mean()).isCloseTo(row.number("latency_ms"), withinPercentage(2));
    assertThat(control(troupe)).isCloseTo(row.number("control_per_request"), within(0.05));
    if (!row.text("reading").equals("default")) {
      assertHasItsEffect(row);
    }
  }

  /** A reading may move a figure by less than chance does, so it is paired with the default. */
  private void assertHasItsEffect(Row row) throws IOException {
    String[] point = {"topology", "scheme", "cache_entries", "alpha"};
    Row plain =
        Oracle.rows("papers-model.csv").stream()
            .filter(
                other ->
                    other.text("reading").equals("default")
                        && other.key(point).equals(row.key(point)))
            .findFirst()
            .orElseThrow();
    double expected = row.number("hit_ratio") - plain.number("hit_ratio");
    double effect = resultOf(row).hitRatio() - resultOf(plain).hitRatio();
    assertThat(effect == 0).as("no effect").isEqualTo(expected == 0);
    assertThat(effect).isCloseTo(expected, within(0.003 + 0.1 * Math.abs(expected)));
  }

  private static double control(RunResult result) {
    return (double) result.controlMessages() / result.requests();
  }

  private static RunResult run(Row row) throws IOException {
    if (row.text("topology").startsWith("GEANT")) {
      Runs.data();
    }
    Path example = Runs.ROOT.resolve("examples/" + EXAMPLES.get(row.text("topology")) + ".conf");
    String strategy = STRATEGIES.get(row.text("scheme"));
    String scenario =
        Files.readString(example)
            + "strategy = %s, strategies.%s { %s }, cache.size = %s, workload.alpha = %s\n"
                .formatted(
                    strategy,
                    strategy,
                    READINGS.get(row.text("reading")),
                    row.text("cache_entries"),
                    row.text("alpha"));
    if (row.text("topology").equals("Abilene")) {
      // The model ends each request before the next begins, so none joins another.
      scenario += "workload.rate = 10\n";
    }
    return Runs.run(scenario);
  }
}
