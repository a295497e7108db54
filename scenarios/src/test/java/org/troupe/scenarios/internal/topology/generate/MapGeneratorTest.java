package org.troupe.scenarios.internal.topology.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.troupe.scenarios.internal.scenario.TestScenarios.counts;
import static org.troupe.scenarios.internal.scenario.TestScenarios.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsUnweightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.config.Keys;
import org.troupe.scenarios.internal.scenario.Experiment;
import org.troupe.scenarios.internal.scenario.Scenario;
import org.troupe.scenarios.internal.scenario.TestScenarios;
import org.troupe.scenarios.internal.topology.model.BrandesBetweenness;
import org.troupe.scenarios.internal.topology.model.Link;
import org.troupe.scenarios.internal.topology.model.Network;

/** The generated maps, and the papers' real ones. */
class MapGeneratorTest {
  @ParameterizedTest
  @ValueSource(strings = {"isp", "path", "ring", "tree"})
  void everySizeIsConnectedAndSimple(String generator) {
    for (int routers : List.of(1, 2, 3, 4, 5, 8, 9, 13, 21, 80, 333)) {
      Network network =
          experiment("topology { generator = " + generator + ", routers = " + routers + " }")
              .network();
      assertThat(network.routers()).isEqualTo(routers);
      assertThat(network.id(routers - 1)).isEqualTo("R" + (routers - 1));
      assertThat(graph(network).edgeSet()).hasSameSizeAs(network.links());
      assertThat(network.nodes()).allMatch(node -> Double.isFinite(node.x() + node.y()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {80, 10_000})
  void theBackboneHasTheDegreesAndDelaysOfARealOne(int routers) {
    Network network = experiment("topology { sources = 4, routers = " + routers + " }").network();
    List<Link> inner = network.links().subList(0, network.links().size() - routers - 4);
    assertThat(network.routers()).isEqualTo(routers);
    assertThat(2.0 * inner.size() / routers).isBetween(3.0, 5.5);
    assertThat(inner).allMatch(link -> link.delay() >= 100_000 && link.delay() < 35_000_000);
    assertThat(meanDelaysToSources(network)).allMatch(oneWay -> oneWay > 8 && oneWay < 35);
  }

  @Test
  void abileneIsTheClusterPapers() {
    Network network = experiment("topology.generator = abilene").network();
    assertThat(counts(network)).containsExactly(33, 133, 1, 14 + 22 + 133 + 1);
    assertThat(TestScenarios.hosts(network)).endsWith("S0@NewYork");
    assertThat(network.links()).allMatch(link -> link.delay() == 10 * Nanos.MILLISECOND);
    assertThat(IntStream.range(11, 33).map(edge -> network.degree(edge) - 1)).containsOnly(6, 7);
  }

  @Test
  void generatorsListTheirKeys() {
    assertThat(MapGenerator.TREE.parameters())
        .extracting(Keys.Key::path)
        .containsExactly("topology.routers", "topology.branching");
    Network tree =
        experiment("topology { generator = tree, routers = 13, branching = 3, consumers = leaves }")
            .network();
    assertThat(tree.consumers()).isEqualTo(9);
  }

  @Test
  void betweennessAgreesWithJGraphT() {
    Network network = experiment("topology.routers = 40").network();
    var reference = new BetweennessCentrality<>(new AsUnweightedGraph<>(graph(network)));
    var scores = BrandesBetweenness.scores(network);
    for (int router = 0; router < network.routers(); router++) {
      assertThat(scores.get(router)).isCloseTo(reference.getVertexScore(router), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"exodus, as3967, 79, 3, 229", "abovenet, as6461, 138, 6, 516"})
  @EnabledIfEnvironmentVariable(named = "TROUPE_DATA", matches = ".+")
  @EnabledIfEnvironmentVariable(named = "TROUPE_ORACLE", matches = ".+")
  void theExamplesHaveIcarussLayout(
      String example, String reference, int routers, int sources, int links) {
    Scenario scenario =
        Scenario.load(TestScenarios.ROOT.resolve("examples/" + example + ".conf"), List.of());
    Path icarus = Path.of(System.getenv("TROUPE_ORACLE"), reference + ".graphml");
    SetupCache cache = new SetupCache();
    Network ours = Experiment.of(scenario, cache).network();
    Network theirs =
        Experiment.of(scenario.with(List.of("topology.file=" + icarus)), cache).network();
    assertThat(counts(ours)).containsExactly(routers, routers, sources, links);
    assertThat(meanDelaysToSources(ours))
        .containsExactlyInAnyOrderElementsOf(meanDelaysToSources(theirs));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "TROUPE_DATA", matches = ".+")
  void theOtherPapersMapsCanBeWritten() {
    String cpCache = "topology { file = zoo/Geant2012.graphml, consumers = leaves, sources = 1 }";
    assertThat(counts(experiment(cpCache).network())).startsWith(40, 8, 1);
    assertThat(counts(experiment("topology { file = geant/geant.gml, sources = all }").network()))
        .containsExactly(22, 22, 22, 80);
  }

  /** For each source, the mean least delay from the routers, in ms. */
  private static List<Double> meanDelaysToSources(Network network) {
    var search = new DijkstraShortestPath<>(graph(network));
    return IntStream.range(network.firstSource(), network.size())
        .mapToObj(search::getPaths)
        .map(paths -> IntStream.range(0, network.routers()).mapToDouble(paths::getWeight).sum())
        .map(total -> total / network.routers() / Nanos.MILLISECOND)
        .toList();
  }

  private static Graph<Integer, DefaultWeightedEdge> graph(Network network) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    network
        .links()
        .forEach(
            link -> Graphs.addEdgeWithVertices(graph, link.a(), link.b(), (double) link.delay()));
    return graph;
  }
}
