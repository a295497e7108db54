package org.troupe.scenarios.internal.topology.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.troupe.scenarios.internal.scenario.TestScenarios.assertRefused;
import static org.troupe.scenarios.internal.scenario.TestScenarios.experiment;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.scenario.Experiment;
import org.troupe.scenarios.internal.scenario.Scenario;
import org.troupe.scenarios.internal.topology.model.Link;
import org.troupe.scenarios.internal.topology.model.Network;

@EnabledIfEnvironmentVariable(named = "TROUPE_DATA", matches = ".+")
class MapRecipeTest {
  /** The figures are those of Icarus's own graphs. The last is the sum of the stores' ids. */
  @ParameterizedTest
  @CsvSource({
    "geant, 53, 74, 8, 13, 19, 304",
    "geant-2, 53, 74, 8, 13, 16, 270",
    "wide, 30, 33, 6, 11, 13, 209",
    "garr, 61, 75, 21, 13, 27, 878",
    "garr-2, 88, 102, 48, 13, 15, 476",
    "tiscali, 240, 404, 36, 44, 36, 9168",
    "tiscali-2, 240, 404, 36, 44, 34, 9221"
  })
  void aRecipeGivesIcarussNetwork(
      String name, int nodes, int links, int consumers, int sources, int stores, int ids) {
    Experiment made = experiment("topology.recipe = icarus-" + name);
    Network network = made.network();
    IntSummaryStatistics withStores =
        IntStream.range(0, network.routers())
            .filter(router -> made.routers().get(router).capacity() > 0)
            .map(router -> Integer.parseInt(network.id(router)))
            .summaryStatistics();

    assertThat(
            List.of(network.size(), network.links().size(), network.consumers(), network.sources()))
        .containsExactly(nodes, links, consumers, sources);
    assertThat(List.of((int) withStores.getCount(), (int) withStores.getSum()))
        .containsExactly(stores, ids);
    assertThat(made.notes()).isEmpty();
    for (Link link : network.links()) {
      boolean toSource = network.isSource(link.a()) || network.isSource(link.b());
      assertThat(link.delay()).isEqualTo((toSource ? 34 : 2) * Nanos.MILLISECOND);
      assertThat(link.bitsPerSecond()).isZero();
    }
  }

  @Test
  void aSweepOverRecipesIsStoredWithoutTheFirstOnesFile() {
    String sweep = "topology.recipe = icarus-wide, sweep.vary.topology.recipe = [icarus-garr]";
    Scenario given = Scenario.parse(sweep, "test.conf", Path.of(""));
    Scenario stored = Scenario.parse(given.resolved(), "stored.conf", Path.of(""));

    assertThat(stored.with(List.of("topology.recipe=icarus-garr")).inputs().get("topology.file"))
        .hasFileName("Garr201201.graphml");
    assertThat(given.withoutSweep().resolved()).contains("WideJpn.graphml");
  }

  @Test
  void anotherMapIsRefused() {
    assertRefused("topology { recipe = icarus-garr, file = \"zoo/WideJpn.graphml\" }")
        .hasMessage(
            "test.conf:1: topology.recipe: icarus-garr is meant for zoo/Garr201201.graphml, but this"
                + " map has no node 51");
  }
}
