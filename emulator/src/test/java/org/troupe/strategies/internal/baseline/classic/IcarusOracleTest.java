package org.troupe.strategies.internal.baseline.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.troupe.api.NetworkMap;
import org.troupe.emulator.internal.run.Oracle;
import org.troupe.emulator.internal.run.Oracle.Means;
import org.troupe.emulator.internal.run.Oracle.Row;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;

/** Troupe against the Icarus simulator. */
class IcarusOracleTest {
  private static final String[] EXACT_KEY = {"topology", "strategy", "policy"};
  private static final String[] STATISTICAL_KEY = {"topology", "strategy", "cache", "alpha"};
  private static final Set<String> SAMPLE =
      Set.of("as3967 probcache 10 0.8", "as6461 random-choice 10 0.8");
  private static final int ICARUS_SEEDS = 3;

  private final Map<String, String> maps = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> exactCases() {
    List<Row> rows = Oracle.rows("exact/expected.csv");
    Map<String, List<Row>> routers =
        Oracle.rows("exact/router_hits.csv").stream()
            .collect(Collectors.groupingBy(row -> row.key(EXACT_KEY)));
    assertThat(rows).hasSize(108);
    assertThat(rows.stream().map(row -> row.key(EXACT_KEY))).containsAll(routers.keySet());
    return rows.stream()
        .map(
            row ->
                dynamicTest(
                    row.key(EXACT_KEY),
                    () -> assertExact(row, routers.getOrDefault(row.key(EXACT_KEY), List.of()))));
  }

  private static void assertExact(Row row, List<Row> routers) {
    RunResult result =
        Runs.run(
            "topology.file = %s, workload.trace = %s, strategy = %s, cache.policy = %s"
                .formatted(
                    Oracle.quoted(Oracle.file("exact/" + row.text("topology") + ".graphml")),
                    Oracle.quoted(Oracle.file("exact/" + row.text("topology") + ".trace.csv")),
                    row.text("strategy"),
                    row.text("policy")));

    assertThat(result.requests() + " " + result.cacheHits() + " " + result.sourceHits())
        .isEqualTo(row.key("requests", "cache_hits", "source_hits"));
    assertThat(result.latencyMs().mean()).isCloseTo(row.number("mean_latency_ms"), within(1e-6));
    assertThat(result.hitDistance()).isCloseTo(row.number("mean_hit_distance"), within(1e-6));
    for (Row router : routers) {
      assertThat(result.routers().get(router.text("router")).hits())
          .as(router.text("router"))
          .isEqualTo(Long.parseLong(router.text("hits")));
    }
  }

  @TestFactory
  Stream<DynamicTest> statisticalCases() {
    List<Row> rows = Oracle.rows("statistical.csv");
    return rows.stream()
        .filter(row -> Oracle.everything() || SAMPLE.contains(row.key(STATISTICAL_KEY)))
        .map(row -> dynamicTest(row.key(STATISTICAL_KEY), () -> assertWithinScatter(row, rows)));
  }

  /**
   * On Icarus's own routes. Allows three standard errors of the difference, with Icarus's deviation
   * pooled over the rows of one map and exponent, or the row's own where that is larger.
   */
  private void assertWithinScatter(Row row, List<Row> all) {
    int seeds = Oracle.everything() ? ICARUS_SEEDS : 1;
    String scenario =
        maps.computeIfAbsent(row.text("topology"), IcarusRoutes::scenario)
            + "strategy = %s, cache.size = %s, workload.alpha = %s"
                .formatted(row.text("strategy"), row.text("cache"), row.text("alpha"));
    Means troupe = Means.of(scenario, seeds);
    List<Row> pool =
        all.stream()
            .filter(other -> other.key("topology", "alpha").equals(row.key("topology", "alpha")))
            .toList();
    double errors = 3 * Math.sqrt(1.0 / seeds + 1.0 / ICARUS_SEEDS);
    System.out.printf(
        Locale.ROOT,
        "%s: hit ratio %+.4f, latency %+.2f%%, hit distance %+.2f%%%n",
        row.key(STATISTICAL_KEY),
        troupe.hitRatio() - row.number("hit_ratio_mean"),
        100 * (troupe.latencyMs() / row.number("latency_ms_mean") - 1),
        100 * (troupe.hitDistance() / row.number("hit_distance_mean") - 1));

    NetworkMap map = IcarusRoutes.mapOf(scenario);
    double alpha = row.number("alpha");
    double ofLatency = placementVariance(map, alpha, (from, to) -> 2 * map.delay(from, to) / 1e6);
    double ofDistance = placementVariance(map, alpha, map::hops);
    assertClose(troupe.hitRatio(), row, "hit_ratio", pool, 0, errors);
    assertClose(troupe.latencyMs(), row, "latency_ms", pool, ofLatency, errors);
    assertClose(troupe.hitDistance(), row, "hit_distance", pool, ofDistance, errors);
  }

  /** The variance of a mean cost without caches that comes from drawing each name's source. */
  private static double placementVariance(
      NetworkMap map, double alpha, ToDoubleBiFunction<Integer, Integer> cost) {
    double[] bySource =
        IntStream.range(0, map.nodes())
            .filter(map::isSource)
            .mapToDouble(
                source ->
                    IntStream.range(0, map.routers())
                            .mapToDouble(router -> cost.applyAsDouble(router, source))
                            .sum()
                        / map.routers())
            .toArray();
    double mean = Arrays.stream(bySource).sum() / bySource.length;
    double squares = Arrays.stream(bySource).map(each -> Math.pow(each - mean, 2)).sum();
    return squares / bySource.length * zipfWeight(2 * alpha) / Math.pow(zipfWeight(alpha), 2);
  }

  private static double zipfWeight(double alpha) {
    return IntStream.rangeClosed(1, 10_000).mapToDouble(rank -> Math.pow(rank, -alpha)).sum();
  }

  /**
   * Icarus's rows share three placements, so pooling them says little of that variance. Pooling
   * also hides a strategy that scatters more than the rest, as ProbCache's own draws make it.
   */
  private static void assertClose(
      double actual, Row row, String metric, List<Row> pool, double ofPlacement, double errors) {
    double pooled =
        pool.stream().mapToDouble(other -> Math.pow(other.number(metric + "_sd"), 2)).sum()
            / pool.size();
    double deviation =
        Math.max(row.number(metric + "_sd"), Math.sqrt(Math.max(pooled, ofPlacement)));
    assertThat(actual)
        .as(metric)
        .isCloseTo(row.number(metric + "_mean"), within(errors * deviation));
  }
}
