package org.troupe.scenarios.internal.workload.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.troupe.scenarios.internal.common.Nanos.SECOND;
import static org.troupe.scenarios.internal.scenario.TestScenarios.assertRefused;
import static org.troupe.scenarios.internal.scenario.TestScenarios.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.scenario.Experiment;
import org.troupe.scenarios.internal.scenario.Scenario;
import org.troupe.scenarios.internal.scenario.TestScenarios;
import org.troupe.scenarios.internal.workload.model.Catalog;
import org.troupe.scenarios.internal.workload.model.RequestStream;
import org.troupe.scenarios.internal.workload.model.Workload;

class WorkloadTest {
  /** The consumers are the nodes 4 to 7, and the sources 8 and 9. */
  private static final String SMALL =
      "topology { generator = ring, routers = 4, sources = 2 }, workload.warmup = 0\n";

  private record Request(long time, int consumer, int name, int requestClass, boolean measured) {}

  @Test
  void theWarmUpComesFirstAndExactlyTheRequestsAreMeasured() {
    List<Request> requests = requests("workload { warmup = 7, requests = 11 }");
    assertThat(requests).hasSize(18).extracting(Request::time).isSorted();
    assertThat(requests.subList(0, 7)).noneMatch(Request::measured);
    assertThat(requests.subList(7, 18)).allMatch(Request::measured);
  }

  @Test
  void theStreamDependsOnTheSeedAndTheWorkloadAlone() {
    List<Request> requests = requests("workload.requests = 500");
    assertThat(
            requests("workload.requests = 500, strategy = lce, cache.size = 1, links.delay = 9ms"))
        .isEqualTo(requests);
    assertThat(requests("workload.requests = 500, seed = 2")).doesNotContainAnyElementsOf(requests);
    Workload workload = workload("workload { requests = 500, shift.every = 100 }");
    assertThat(drain(workload)).isEqualTo(drain(workload));
  }

  @ParameterizedTest
  @CsvSource({"0.8, 0", "0, 0", "1.2, 0", "0.8, 5"})
  void namesFollowZipfMandelbrot(double alpha, double plateau) {
    Map<Integer, Integer> seen =
        tally(
            requests(
                "workload { catalog = 100, alpha = " + alpha + ", plateau = " + plateau + " }"),
            Request::name);
    double total =
        IntStream.rangeClosed(1, 100).mapToDouble(r -> Math.pow(r + plateau, -alpha)).sum();
    double chiSquared = 0;
    for (int name = 0; name < 100; name++) {
      double expected = 100_000 * Math.pow(name + 1 + plateau, -alpha) / total;
      chiSquared += Math.pow(seen.getOrDefault(name, 0) - expected, 2) / expected;
    }
    assertThat(seen).hasSize(100);
    assertThat(chiSquared).as("the 99.9th percentile at 99 degrees of freedom").isLessThan(148.2);
  }

  @ParameterizedTest
  @CsvSource({"10", "1e8"})
  void arrivalsArePoissonAndConsumersUniform(double rate) {
    List<Request> requests = requests("workload.rate = " + rate);
    double mean = SECOND / rate;
    assertThat(requests.get(99_999).time() / 1e5).isCloseTo(mean, withinPercentage(1));
    long longGaps =
        IntStream.range(1, 100_000)
            .filter(i -> requests.get(i).time() - requests.get(i - 1).time() > 2.05 * mean)
            .count();
    assertThat(longGaps / 1e5).isCloseTo(Math.exp(-2.05), within(0.004));
    assertThat(tally(requests, Request::consumer))
        .containsOnlyKeys(4, 5, 6, 7)
        .allSatisfy((consumer, count) -> assertThat(count).isCloseTo(25_000, within(500)));
  }

  @Test
  void namesAreSpreadOverTheSourcesByTheSeed() {
    Catalog catalog = workload("").catalog();
    Catalog other = workload("seed = 2").catalog();
    assertThat(IntStream.range(0, 10_000).map(catalog::sourceOf)).containsOnly(8, 9);
    assertThat(IntStream.range(0, 10_000).filter(n -> catalog.sourceOf(n) == 8).count())
        .isBetween(4_800L, 5_200L);
    assertThat(
            IntStream.range(0, 10_000)
                .filter(n -> catalog.sourceOf(n) == other.sourceOf(n))
                .count())
        .isBetween(4_800L, 5_200L);
    assertThat(catalog.label(17)).isEqualTo("/S" + (catalog.sourceOf(17) - 8) + "/17");
    assertThat(catalog.bytes(17)).isEqualTo(1024);
    assertThat(catalog.expires()).isFalse();
  }

  @Test
  void objectSizesAreLogNormalAboutTheirMean() {
    Catalog catalog =
        workload("workload { object-size = 100kB, object-size-spread = 1 }").catalog();
    int[] sizes = IntStream.range(0, 10_000).map(catalog::bytes).sorted().toArray();
    assertThat(catalog.meanBytes())
        .isEqualTo(IntStream.of(sizes).average().orElseThrow())
        .isCloseTo(1e5, withinPercentage(4));
    assertThat((double) sizes[5_000]).isCloseTo(1e5 * Math.exp(-0.5), withinPercentage(4));
  }

  @Test
  void classesHaveTheirOwnNamesSharesAndConsumers() {
    Workload workload =
        workload(
            """
            workload { catalog = 50, freshness = 5s }
            workload.classes.video { share = 3, catalog = 20, object-size = 1MB, consumers = [R1, C2] }
            workload.classes.news.freshness = 1s
            """);
    List<Request> requests = drain(workload);
    assertThat(workload.classes()).containsExactly("news", "video");
    assertThat(share(requests, request -> request.requestClass() == 1))
        .isCloseTo(0.75, within(0.005));
    assertThat(requests)
        .allMatch(request -> (request.name() >= 50) == (request.requestClass() == 1));
    assertThat(tally(only(requests, r -> r.requestClass() == 1), Request::consumer))
        .containsOnlyKeys(5, 6);
    Catalog catalog = workload.catalog();
    assertThat(List.of(catalog.size(), catalog.bytes(49), catalog.bytes(50)))
        .containsExactly(70, 1024, 1_000_000);
    assertThat(List.of(catalog.freshness(49), catalog.freshness(50)))
        .containsExactly(SECOND, 5 * SECOND);
  }

  @Test
  void demandCanBeUneven() {
    List<Request> weighted = requests("workload.demand.weights { C0 = 6, R3 = 0 }");
    assertThat(tally(weighted, Request::consumer)).containsOnlyKeys(4, 5, 6);
    assertThat(share(weighted, request -> request.consumer() == 4)).isCloseTo(0.75, within(0.005));
    List<Integer> skewed =
        tally(requests("workload.demand.skew = 1"), Request::consumer).values().stream()
            .sorted()
            .toList();
    assertThat(skewed.get(3)).isCloseTo(48_000, within(600));
    assertThat(skewed.get(0)).isCloseTo(12_000, within(400));
    assertRefused(SMALL + "workload.demand.weights.C9 = 2").hasMessageContaining("did you mean");
    assertRefused(SMALL + "workload.demand.weights { C0 = 0, C1 = 0, C2 = 0, C3 = 0 }")
        .hasMessageContaining("has the weight 0");
  }

  @Test
  void aShiftRenamesRanksAndChangesNothingElse() {
    String base = "workload { catalog = 1000, alpha = 0, requests = 30000 }\n";
    List<Request> still = requests(base);
    List<Request> shifted = requests(base + "workload.shift { every = 15000, share = 30% }");
    assertThat(shifted.subList(0, 15_000)).isEqualTo(still.subList(0, 15_000));
    Map<Integer, Integer> renamed = new TreeMap<>();
    for (int index = 15_000; index < 30_000; index++) {
      Request request = shifted.get(index);
      assertThat(request.time()).isEqualTo(still.get(index).time());
      assertThat(renamed.computeIfAbsent(still.get(index).name(), rank -> request.name()))
          .isEqualTo(request.name());
    }
    assertThat(renamed.values()).hasSize(1000).doesNotHaveDuplicates();
    assertThat(renamed.entrySet().stream().filter(e -> !e.getKey().equals(e.getValue())).count())
        .isBetween(294L, 300L);
  }

  @Test
  void shiftsByTimeFallOnThePeriod() {
    List<Request> requests = requests("duration = 30s, workload { alpha = 20, shift.every = 10s }");
    assertThat(requests.stream().map(r -> List.of(r.time() / (10 * SECOND), r.name())).distinct())
        .hasSize(3);
    assertThat(tally(requests, Request::name)).hasSize(3).containsKey(0);
  }

  @Test
  void aFlashCrowdAddsRequestsForNewNames() {
    String crowd = "workload.flash-crowds = [{ at = 10s, for = 5s, rate = 1000, names = 2 }]\n";
    List<Request> requests = requests("duration = 30s\n" + crowd);
    assertThat(only(requests, request -> request.name() < 10_000))
        .isEqualTo(requests("duration = 30s"));
    List<Request> extra = only(requests, request -> request.name() >= 10_000);
    assertThat(extra)
        .hasSizeBetween(4_750, 5_250)
        .allMatch(r -> r.time() >= 10 * SECOND && r.time() < 15 * SECOND);
    assertThat(tally(extra, Request::name)).containsOnlyKeys(10_000, 10_001);
    assertThat(workload(crowd + "workload.requests = 6000").expectedEnd())
        .isCloseTo(100 * SECOND, within(10L));
    assertThat(workload(crowd + "workload.classes.web {}").classes())
        .containsExactly("web", "flash-crowd");
  }

  @Test
  void aDurationReplacesTheCountAndTheDefaultWarmUp() {
    Workload timed = experiment("duration = 100s").workload();
    assertThat(timed.expectedEnd()).isEqualTo(100 * SECOND);
    assertThat(drain(timed))
        .hasSizeBetween(900, 1100)
        .allMatch(r -> r.measured() && r.time() < 100 * SECOND);
    assertThat(experiment("duration = forever").workload().expectedEnd()).isEqualTo(Nanos.NEVER);
    assertThat(experiment("duration = 1s, workload.warmup = 500").notes())
        .singleElement()
        .asString()
        .contains("warm-up");
  }

  @Test
  void aTraceReplacesTheCountsEvenOnceResolved(@TempDir Path folder) {
    TestScenarios.write(folder.resolve("t.csv"), "time,consumer,name\n0,C0,/a\n1,C1,/b\n2,C0,/a\n");
    Scenario scenario = Scenario.parse("workload { trace = t.csv, time-scale = 2 }", "s", folder);
    Scenario again = TestScenarios.scenario(scenario.resolved());
    Experiment experiment = Experiment.of(again, new SetupCache());
    assertThat(experiment.notes()).isEmpty();
    assertThat(drain(experiment.workload()))
        .allMatch(Request::measured)
        .extracting(Request::time)
        .containsExactly(0L, 2 * SECOND, 4 * SECOND);
    assertThat(
            drain(Experiment.of(again.with(List.of("duration=3s")), new SetupCache()).workload()))
        .hasSize(2);
  }

  private static Workload workload(String hocon) {
    return experiment(SMALL + hocon).workload();
  }

  private static List<Request> requests(String hocon) {
    return drain(workload(hocon));
  }

  private static List<Request> drain(Workload workload) {
    List<Request> requests = new ArrayList<>();
    try (RequestStream in = workload.open()) {
      while (in.next()) {
        requests.add(
            new Request(in.time(), in.consumer(), in.name(), in.requestClass(), in.measured()));
      }
    }
    return requests;
  }

  private static List<Request> only(List<Request> requests, Predicate<Request> test) {
    return requests.stream().filter(test).toList();
  }

  private static double share(List<Request> requests, Predicate<Request> test) {
    return only(requests, test).size() / (double) requests.size();
  }

  private static Map<Integer, Integer> tally(List<Request> requests, ToIntFunction<Request> key) {
    Map<Integer, Integer> counts = new TreeMap<>();
    requests.forEach(request -> counts.merge(key.applyAsInt(request), 1, Integer::sum));
    return counts;
  }
}
