package org.troupe.strategies.internal.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.troupe.strategies.internal.scheme.LineRuns.each;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.troupe.api.Scheme;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.result.RunResult.CommunityAtStart;
import org.troupe.monitoring.internal.result.RunResult.RouterCounts;

/** A small exact case for every parameter of every scheme, from {@code parameter-cases.txt}. */
class ParameterCasesTest {
  private static final Map<String, String> MAPS =
      Map.ofEntries(
          Map.entry("line", ""),
          Map.entry("one", "topology { routers = 1, sources = [R0] }"),
          Map.entry("one-of-2", "topology { routers = 1, sources = [R0] }, cache.size = 2"),
          Map.entry("one-of-4", "topology { routers = 1, sources = [R0] }, cache.size = 4"),
          Map.entry("four", "topology { routers = 4, sources = [R3] }"),
          Map.entry("two-users", "topology.consumers = [R0, R1]"),
          Map.entry("two-users-of-5", "topology.consumers = [R0, R1], cache.size = 5"),
          Map.entry(
              "far-store", "topology.consumers = [R2], cache.size = 0, nodes.R0.cache.size = 1"),
          Map.entry(
              "two-sources",
              "topology.sources = [R0, R2], cache.size = 0, nodes.R0.cache.size = 1"),
          Map.entry("seven", "topology { routers = 7, consumers = [R0, R6], sources = [R3] }"),
          Map.entry(
              "long-link",
              "topology { routers = 6, sources = [R5] }, links.overrides = [{ between = [R1, R2], delay = 100ms }]"),
          Map.entry(
              "ring",
              "topology { generator = ring, routers = 6, consumers = all, sources = all }, seed = 5"));

  private static final Map<String, Function<RunResult, String>> FIGURES =
      Map.of(
          "hits", run -> each(run, RouterCounts::hits),
          "stored", run -> each(run, RouterCounts::insertions),
          "held", run -> each(run, router -> router.insertions() - router.evictions()),
          "first-hits", run -> "" + run.routers().get("R0").hits(),
          "packets", run -> "" + run.messages().control(),
          "bytes", run -> "" + run.bytes().control(),
          "latency", run -> String.format(Locale.ROOT, "%.1f", run.latencyMs().mean()),
          "counters", run -> run.counters().toString(),
          "leaders",
              run ->
                  run.communities().stream()
                      .map(CommunityAtStart::leader)
                      .collect(Collectors.joining(" ")),
          "groups", ParameterCasesTest::groups);

  record Case(
      String scheme,
      String setting,
      String others,
      String map,
      String requests,
      String figure,
      String expected) {
    String parameter() {
      return scheme + "." + setting.split(" ")[0];
    }
  }

  @TempDir Path folder;

  static List<Case> cases() throws IOException {
    try (InputStream file = ParameterCasesTest.class.getResourceAsStream("parameter-cases.txt")) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" *\\| *"))
          .flatMap(
              cells ->
                  Arrays.stream(cells[0].split(" "))
                      .map(
                          scheme ->
                              new Case(
                                  scheme, cells[1], cells[2], cells[3], cells[4], cells[5],
                                  cells[6])))
          .toList();
    }
  }

  private static String groups(RunResult run) {
    return run.communities().stream()
        .map(community -> community.members().stream().sorted().collect(Collectors.joining()))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  private String outcome(Case worked, String setting) {
    String settings =
        "%s\nstrategies.%s { %s\n%s }"
            .formatted(MAPS.get(worked.map()), worked.scheme(), worked.others(), setting);
    boolean generated = worked.requests().equals("generated");
    RunResult run =
        new LineRuns(folder, 1)
            .run(
                worked.scheme(),
                generated
                    ? settings + "\nworkload { trace = null, warmup = 0, requests = 1 }"
                    : settings,
                worked.requests());
    return FIGURES.get(worked.figure()).apply(run);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aParameterDecidesItsCase(Case worked) {
    assertThat(outcome(worked, worked.setting())).isEqualTo(worked.expected());
    assertThat(outcome(worked, "")).as("without the setting").isNotEqualTo(worked.expected());
  }

  @Test
  void everyParameterHasACase() throws IOException {
    List<String> listed =
        Runs.REGISTRY.schemes().values().stream()
            .map(Scheme::about)
            .flatMap(
                about -> about.parameters().stream().map(each -> about.name() + "." + each.name()))
            .toList();
    List<String> covered = cases().stream().map(Case::parameter).toList();
    assertThat(listed)
        .filteredOn(parameter -> !covered.contains(parameter))
        .as("without a line in parameter-cases.txt")
        .isEmpty();
  }
}
