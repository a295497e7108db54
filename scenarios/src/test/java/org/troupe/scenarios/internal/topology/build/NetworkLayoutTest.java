package org.troupe.scenarios.internal.topology.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.troupe.scenarios.internal.common.Nanos.MILLISECOND;
import static org.troupe.scenarios.internal.scenario.TestScenarios.assertRefused;
import static org.troupe.scenarios.internal.scenario.TestScenarios.counts;
import static org.troupe.scenarios.internal.scenario.TestScenarios.experiment;
import static org.troupe.scenarios.internal.scenario.TestScenarios.hosts;
import static org.troupe.scenarios.internal.scenario.TestScenarios.onMap;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.scenarios.internal.cache.RouterSetup;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.scenario.Experiment;
import org.troupe.scenarios.internal.scenario.Scenario;
import org.troupe.scenarios.internal.scenario.TestScenarios;
import org.troupe.scenarios.internal.topology.model.Link;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.topology.model.Node;

class NetworkLayoutTest {
  private static final String STAR_AND_ISLAND = "x y 1\nd b 1\nb a 2\nb c 3\n";
  private static final String PATH = "topology { generator = path, routers = 3 }\n";

  @TempDir Path folder;

  @Test
  void aMapWithoutRolesGetsThePapersLayout() {
    Experiment experiment = onMap(folder, STAR_AND_ISLAND, "");
    Network network = experiment.network();
    assertThat(hosts(network)).containsExactly("C0@d", "C1@b", "C2@a", "C3@c", "S0@b");
    assertThat(network.links())
        .extracting(link -> link.delay() / MILLISECOND)
        .containsExactly(1L, 2L, 3L, 0L, 0L, 0L, 0L, 0L);
    assertThat(experiment.notes())
        .contains(
            "the map has 2 unconnected parts; the largest is used, with 4 of the 6 nodes",
            "the map names no consumers, so every router has one",
            "the map names no sources, so the router of highest degree has one")
        .doesNotHaveDuplicates();
  }

  @Test
  void hostsGoWhereTheScenarioSays() {
    assertThat(
            hosts(
                onMap(folder, STAR_AND_ISLAND, "topology { consumers = leaves, sources = [c, d] }")
                    .network()))
        .containsExactly("C0@d", "C2@a", "C3@c", "S0@c", "S1@d");
    assertThat(
            hosts(
                onMap(folder, STAR_AND_ISLAND, "topology { consumers = 1, sources = \"degree:3\" }")
                    .network()))
        .containsExactly("C0@d", "S0@b");
    assertThat(counts(experiment("topology { routers = 100, sources = 29% }").network()))
        .startsWith(100, 100, 29);
    assertThat(counts(experiment(PATH + "topology.sources = all").network()))
        .containsExactly(3, 3, 3, 8);
  }

  @Test
  void impossiblePlacesAreRefused() {
    assertRefused(PATH + "topology.sources = [R22]")
        .hasMessage(
            "test.conf:2: topology.sources: the map has no node \"R22\"; did you mean \"R2\"?");
    assertRefused(PATH + "topology.sources = 4")
        .hasMessageContaining("4 is more than the 3 routers");
    assertRefused("topology { generator = ring, consumers = leaves }")
        .hasMessageContaining("no router of degree 1");
    assertRefused(PATH + "topology { attach-consumers = false, attach-sources = false }")
        .hasMessageContaining("both a consumer and a source");
    assertThatThrownBy(() -> onMap(folder, STAR_AND_ISLAND, "topology.sources = [x]"))
        .hasMessageContaining("\"x\" is outside the map's largest connected part");
  }

  @Test
  void theTreeWhoseRootIsTheSourceKeepsItsDelays() {
    Experiment experiment =
        experiment(
            """
            topology { generator = tree, routers = 63, consumers = leaves, sources = [R0] }
            topology { attach-consumers = false, attach-sources = false }
            links { delay = 5ms, access.delay = 5ms }
            """);
    Network network = experiment.network();
    assertThat(counts(network)).containsExactly(31, 32, 1, 63);
    assertThat(hosts(network)).startsWith("R31@R15").endsWith("R0@R0-router");
    assertThat(experiment.routers()).filteredOn(router -> router.capacity() > 0).hasSize(30);
    assertThat(network.linkOf(network.face(network.firstSource(), 0)).delay()).isZero();
    assertThat(network.links()).filteredOn(link -> link.delay() == 5 * MILLISECOND).hasSize(62);
    assertThat(experiment.notes()).singleElement().asString().contains("without a store", "R0");
  }

  @Test
  void aMapsOwnRolesAreKeptAndMadeToFit() {
    String map =
        """
        <graphml><key id="role" for="node" attr.name="role"/><key id="cache" for="node" attr.name="cache"/>
        <graph edgedefault="undirected">
        <node id="u"><data key="role">consumer</data></node>
        <node id="v"><data key="role">consumer</data></node>
        <node id="r"><data key="role">router</data><data key="cache">7</data></node>
        <node id="s"><data key="role">source</data></node>
        <edge source="u" target="r"/><edge source="r" target="s"/><edge source="v" target="s"/>
        </graph></graphml>
        """;
    Experiment experiment = onMap(folder, map, "cache.size = 3, links.default-delay = 2ms");
    assertThat(hosts(experiment.network())).containsExactly("u@r", "v@s-router", "s@s-router");
    assertThat(experiment.routers()).extracting(RouterSetup::capacity).containsExactly(7L, 0L);
    assertThat(experiment.notes())
        .anyMatch(note -> note.startsWith("3 links have no delay; 2ms is assumed"))
        .anyMatch(note -> note.contains("topology.map-caches = false"));
    Experiment chosen =
        onMap(folder, map, "cache.size = 3, topology { map-caches = false, consumers = [v] }");
    assertThat(hosts(chosen.network())).containsExactly("v@s-router", "s@s-router");
    assertThat(chosen.routers()).extracting(RouterSetup::capacity).containsExactly(3L, 0L);
  }

  @Test
  void delaysThatTheScenarioReplacesAreNotRemarkedOn() {
    String map =
        "graph [ node [ id 0 Latitude 1 Longitude 1 ] node [ id 1 Latitude 2 Longitude 1 ] edge ["
            + " source 0 target 1 ] ]";
    assertThat(onMap(folder, map, "").notes()).anyMatch(note -> note.contains("coordinates"));
    assertThat(onMap(folder, map, "links.delay = 5ms").notes())
        .noneMatch(note -> note.contains("coordinates"));
  }

  @Test
  void addedHostsNeverTakeAnIdOfTheMap() {
    Network network = onMap(folder, "C0 S0 1\n", "").network();
    assertThat(network.nodes())
        .extracting(Node::id)
        .containsExactly("C0", "S0", "C0-2", "C1", "S0-2");
  }

  @Test
  void linkSettingsGoFromTheGeneralToTheSingle() {
    Network network =
        experiment(
                PATH
                    + """
                    topology { consumers = [R0], sources = [R2] }
                    links { delay = 3ms, bandwidth = 10, queue = 20, loss = 1% }
                    links.access { delay = 500us, bandwidth = 1Gbps }
                    links.source.delay = 34ms
                    links.overrides = [{ between = [R2, R1], bandwidth = unlimited, loss = 0 }]
                    """)
            .network();
    assertThat(network.links())
        .containsExactly(
            new Link(0, 1, 3_000_000, Double.NaN, 1e7, 20, 0.01),
            new Link(1, 2, 3_000_000, Double.NaN, 0, 20, 0),
            new Link(0, 3, 500_000, Double.NaN, 1e9, Link.UNBOUNDED, 0),
            new Link(2, 4, 34_000_000, Double.NaN, 1e9, Link.UNBOUNDED, 0));
    assertRefused(PATH + "links.overrides = [{ between = [R0, R2] }]")
        .hasMessageContaining("no link joins \"R0\" and \"R2\"");
  }

  @Test
  void everyLinkHasAWeightOrNone() {
    String weighted = PATH + "links.overrides = [{ between = [R0, R1], weight = 2.5 }]\n";
    assertThat(weights(weighted)).startsWith(2.5, 1.0, 1.0);
    assertThat(experiment(weighted).notes())
        .containsExactly("routes follow weights, but 1 link has none; 1 is assumed");
    assertThat(weights(weighted + "routing.metric = hops")).containsOnly(1.0);
    assertThat(weights(weighted + "routing.metric = delay")).containsOnly(Double.NaN);
    assertRefused(PATH + "routing.metric = weights").hasMessageContaining("gives weights");
  }

  @Test
  void runsWithTheSameMapSettingsShareOneNetwork() {
    SetupCache cache = new SetupCache();
    Scenario base =
        TestScenarios.scenario("links.overrides = [{ between = [R0, R1], delay = 1ms }]");
    Network network = Experiment.of(base, cache).network();
    Scenario other =
        base.with(
            List.of("seed=2", "cache.size=5", "topology.routers=80", "routing.reconvergence=2s"));
    assertThat(Experiment.of(other, cache).network()).isSameAs(network);
    assertThat(Experiment.of(base.with(List.of("topology.seed=2")), cache).network().links())
        .isNotEqualTo(network.links());
  }

  private static List<Double> weights(String hocon) {
    return experiment(hocon).network().links().stream().map(Link::weight).toList();
  }
}
