package org.troupe.scenarios.internal.topology.generate;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.topology.model.BrandesBetweenness;
import org.troupe.scenarios.internal.topology.model.MapFile;
import org.troupe.scenarios.internal.topology.model.MapFile.Edge;
import org.troupe.scenarios.internal.topology.model.Node;
import org.troupe.scenarios.internal.topology.model.Role;

/** A map with numbers for ids, while a {@link MapRecipe} gives its nodes their roles. */
final class RecipeDraft {
  private static final double INNER_DELAY_MS = 2;
  private static final double SOURCE_DELAY_MS = 34;
  private static final double SOURCE_WEIGHT = 1000;

  private final String format;
  private final Function<String, BadInputException> refuse;
  private final List<Node> sites = new ArrayList<>();
  private final List<Role> roles = new ArrayList<>();
  private final List<IntArrayList> linked = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<String, Integer> byId = new HashMap<>();

  /** Takes the map's largest connected part. */
  RecipeDraft(MapFile map, Function<String, BadInputException> refuse) {
    this.refuse = refuse;
    format = map.format();
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, map.sites().size()).forEach(graph::addVertex);
    map.edges().forEach(edge -> graph.addEdge(edge.a(), edge.b()));
    Set<Integer> part =
        Collections.max(
            new ConnectivityInspector<>(graph).connectedSets(), Comparator.comparing(Set::size));
    int[] places = new int[map.sites().size()];
    part.stream().sorted().forEach(site -> places[site] = add(map.sites().get(site), Role.ROUTER));
    map.edges().stream()
        .filter(edge -> part.contains(edge.a()))
        // NetworkX's order of neighbours, which decides among equally short routes.
        .sorted(Comparator.comparingInt(edge -> Math.min(edge.a(), edge.b())))
        .forEach(edge -> link(places[edge.a()], places[edge.b()]));
  }

  int degree(int node) {
    return linked.get(node).size();
  }

  IntStream neighbours(int node) {
    return linked.get(node).intStream();
  }

  /** Those that pass the test, of the nodes that are still routers. */
  int[] routers(IntPredicate test) {
    return IntStream.range(0, sites.size())
        .filter(node -> roles.get(node) == Role.ROUTER && test.test(node))
        .toArray();
  }

  int[] find(int... ids) {
    return IntStream.of(ids)
        .map(
            id ->
                Optional.ofNullable(byId.get(Integer.toString(id)))
                    .orElseThrow(() -> refuse.apply("this map has no node " + id)))
        .toArray();
  }

  /** A node's id. */
  int number(int node) {
    String id = sites.get(node).id();
    if (!id.matches("[0-9]{1,9}")) {
      throw refuse.apply("this map's node \"" + id + "\" has no number for its id");
    }
    return Integer.parseInt(id);
  }

  Int2DoubleMap betweenness() {
    return BrandesBetweenness.scores(
        sites.size(), IntStream.range(0, sites.size()).toArray(), this::neighbours);
  }

  void turn(int[] nodes, Role role) {
    IntStream.of(nodes).forEach(node -> roles.set(node, role));
  }

  void attach(int router, int id, Role role) {
    Node beside = sites.get(router);
    if (byId.containsKey(Integer.toString(id))) {
      throw refuse.apply("this map has a node " + id + " already");
    }
    link(router, add(Node.router(Integer.toString(id), beside.x(), beside.y()), role));
  }

  /** Moves links, each given by its ends' ids, behind all others, where they lose every tie. */
  void putLast(int[]... links) {
    for (int[] ids : links) {
      Set<Integer> ends = IntStream.of(find(ids)).boxed().collect(Collectors.toSet());
      edges.sort(Comparator.comparing(edge -> ends.contains(edge.a()) && ends.contains(edge.b())));
    }
  }

  MapFile finish(IntPredicate mayStore) {
    if (!roles.containsAll(List.of(Role.values()))) {
      throw refuse.apply("this map leaves it without consumers, routers or sources");
    }
    List<Node> nodes = new ArrayList<>();
    for (int node = 0; node < sites.size(); node++) {
      Node site = sites.get(node);
      int cache = mayStore.test(node) ? Node.CACHE_UNSET : 0;
      nodes.add(new Node(site.id(), roles.get(node), site.x(), site.y(), cache, site.attributes()));
    }
    return new MapFile(format, nodes, edges.stream().map(this::timed).toList(), List.of());
  }

  private Edge timed(Edge edge) {
    return roles.get(edge.a()) == Role.SOURCE || roles.get(edge.b()) == Role.SOURCE
        ? edge.with(SOURCE_DELAY_MS, SOURCE_WEIGHT)
        : edge.with(INNER_DELAY_MS, 1);
  }

  private int add(Node site, Role role) {
    byId.put(site.id(), sites.size());
    sites.add(site);
    roles.add(role);
    linked.add(new IntArrayList());
    return sites.size() - 1;
  }

  private void link(int a, int b) {
    edges.add(Edge.of(a, b, Double.NaN));
    linked.get(a).add(b);
    linked.get(b).add(a);
  }
}
