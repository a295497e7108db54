package org.troupe.strategies.internal.baseline.classic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.troupe.actors.internal.routing.StaticMap;
import org.troupe.api.NetworkMap;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Oracle;
import org.troupe.emulator.internal.run.Oracle.Row;
import org.troupe.emulator.internal.run.Runs;

/**
 * Link weights under which Troupe takes the routes that Icarus took. The two break ties between
 * routes of equal delay differently, which moves a hit ratio by up to 0.01. Each weight starts from
 * the link's delay and is nudged, as a perceptron's is, until each of Icarus's routes is the
 * lightest.
 */
final class IcarusRoutes {
  private static final int NANOS_PER_UNIT = 100;
  private static final int MAX_ROUNDS = 60;

  private final NetworkMap map;
  private final Map<List<Integer>, Long> weights = new LinkedHashMap<>();
  private final Map<Integer, int[]> nextHops = new LinkedHashMap<>();

  private IcarusRoutes(NetworkMap map, List<Row> table) {
    this.map = map;
    Map<String, Integer> nodes =
        IntStream.range(0, map.nodes()).boxed().collect(Collectors.toMap(map::id, n -> n));
    for (Row row : table) {
      int[] next =
          nextHops.computeIfAbsent(nodes.get(row.text("source")), s -> new int[map.routers()]);
      next[nodes.get(row.text("router"))] = nodes.get(row.text("next_hop"));
    }
    for (int router = 0; router < map.routers(); router++) {
      for (int index = 0; index < map.degree(router); index++) {
        if (map.neighbour(router, index) < router) {
          weights.put(
              link(router, map.neighbour(router, index)),
              map.linkDelay(router, index) / NANOS_PER_UNIT);
        }
      }
    }
  }

  /** The scenario lines for one of the oracle's maps, with those weights. */
  static String scenario(String topology) {
    String plain =
        "topology { file = %s, map-caches = false }, strategy = none\n"
            .formatted(Oracle.quoted(Oracle.file(topology + ".graphml")));
    IcarusRoutes routes = new IcarusRoutes(mapOf(plain), Oracle.rows(topology + ".next_hops.csv"));
    String weighted = plain;
    int fewest = Integer.MAX_VALUE;
    for (int round = 0; round < MAX_ROUNDS && fewest > 0; round++) {
      int nudges = routes.nudge();
      if (nudges < fewest) {
        fewest = nudges;
        weighted = plain + routes.overrides();
      }
    }
    NetworkMap result = mapOf(weighted);
    long others =
        routes.nextHops.entrySet().stream()
            .mapToLong(tree -> departures(result, tree.getKey(), tree.getValue()))
            .sum();
    int all = routes.nextHops.size() * result.routers();
    System.out.println(topology + ": " + others + " of " + all + " next hops are not Icarus's");
    // Icarus's choices for different sources can contradict one another, so a few may remain.
    assertThat(others).isLessThan(all / 25);
    return weighted;
  }

  private static long departures(NetworkMap map, int source, int[] next) {
    return IntStream.range(0, next.length)
        .filter(router -> map.nextHop(router, source) != next[router])
        .count();
  }

  static NetworkMap mapOf(String scenario) {
    Plan plan = Runs.plan(scenario);
    return new StaticMap(plan.network(), plan.context().routes());
  }

  private int nudge() {
    int nudges = 0;
    for (int[] next : nextHops.values()) {
      for (List<Integer> link : List.copyOf(weights.keySet())) {
        nudges += prefer(next, link.get(0), link.get(1)) + prefer(next, link.get(1), link.get(0));
      }
    }
    return nudges;
  }

  private int prefer(int[] next, int router, int rival) {
    List<List<Integer>> wanted = route(next, router);
    List<List<Integer>> other = route(next, rival);
    other.add(link(router, rival));
    if (next[router] == rival || weight(wanted) < weight(other)) {
      return 0;
    }
    wanted.forEach(link -> weights.merge(link, -1L, Long::sum));
    other.forEach(link -> weights.merge(link, 1L, Long::sum));
    return 1;
  }

  private List<List<Integer>> route(int[] next, int from) {
    List<List<Integer>> links = new ArrayList<>();
    for (int router = from; next[router] < map.routers(); router = next[router]) {
      links.add(link(router, next[router]));
    }
    return links;
  }

  private long weight(List<List<Integer>> route) {
    return route.stream().mapToLong(weights::get).sum();
  }

  private static List<Integer> link(int a, int b) {
    return List.of(Math.min(a, b), Math.max(a, b));
  }

  private String overrides() {
    return weights.entrySet().stream()
        .map(
            each ->
                "{ between = [\"%s\", \"%s\"], weight = %s }"
                    .formatted(
                        map.id(each.getKey().get(0)),
                        map.id(each.getKey().get(1)),
                        each.getValue()))
        .collect(Collectors.joining("\n", "links.overrides = [\n", "\n]\n"));
  }
}
