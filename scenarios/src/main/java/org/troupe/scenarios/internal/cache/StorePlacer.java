package org.troupe.scenarios.internal.cache;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.troupe.scenarios.internal.cache.StorePlacement.Rule;
import org.troupe.scenarios.internal.common.KMedoids;
import org.troupe.scenarios.internal.common.RandomStreams;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.config.SettingOrigin;
import org.troupe.scenarios.internal.topology.model.BrandesBetweenness;
import org.troupe.scenarios.internal.topology.model.Link;
import org.troupe.scenarios.internal.topology.model.Network;

/** Chooses the routers that get a store, by a {@link StorePlacement}. */
record StorePlacer(
    StorePlacement placement,
    Network network,
    long seed,
    SettingOrigin origin,
    List<String> notes,
    SetupCache cache) {
  /** The rules that go by delay need it between each candidate and every node. */
  private static final int MOST_BY_DELAY = 2000;

  private record BetweennessKey(Network network) {}

  private record ByDelayKey(Network network, StorePlacement placement, List<Integer> candidates) {}

  /** Some of the candidates, in the map's order. */
  int[] choose(int[] candidates) {
    int count = placement.count(candidates.length);
    if (count > candidates.length && !placement.isShare()) {
      throw origin.error(
          "cache.stores",
          "%s is more than the %s routers that may have a store and have no size of their own"
              .formatted(count, candidates.length));
    } else if (count >= candidates.length) {
      return candidates;
    }
    int[] chosen =
        switch (placement.rule()) {
          case ALL -> candidates;
          case CENTRAL, PERIPHERAL -> byBetweenness(candidates, count);
          case RANDOM -> drawn(candidates, count);
          case MEDIAN, NEAREST ->
              cache.get(
                  new ByDelayKey(network, placement, IntStream.of(candidates).boxed().toList()),
                  int[].class,
                  () -> byDelay(candidates, count));
        };
    return IntStream.of(chosen).sorted().toArray();
  }

  /** By router. */
  Int2DoubleMap betweenness() {
    String sampled =
        "the cache budget follows betweenness sampled from "
            + BrandesBetweenness.SAMPLES
            + " routers";
    if (network.routers() > BrandesBetweenness.EXACT_UP_TO && !notes.contains(sampled)) {
      notes.add(sampled);
    }
    return cache.get(
        new BetweennessKey(network), Int2DoubleMap.class, () -> BrandesBetweenness.scores(network));
  }

  private int[] byBetweenness(int[] candidates, int count) {
    Int2DoubleMap scores = betweenness();

    // As floats, so that no error of summing decides between equally central routers.
    int[] rising = least(candidates, candidates.length, router -> (float) scores.get(router));
    int from = placement.rule() == Rule.CENTRAL ? rising.length - count : 0;
    return Arrays.copyOfRange(rising, from, from + count);
  }

  private int[] drawn(int[] candidates, int count) {
    int[] shuffled = candidates.clone();
    ArraySampler.shuffle(RandomStreams.stream(Seeds.derive(seed, "stores", 0)), shuffled);
    return Arrays.copyOf(shuffled, count);
  }

  private int[] byDelay(int[] candidates, int count) {
    if (network.routers() > MOST_BY_DELAY) {
      throw origin.error(
          "cache.placement", "median and nearest take maps of up to " + MOST_BY_DELAY + " routers");
    }
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, network.size()).forEach(graph::addVertex);
    for (Link link : network.links()) {
      graph.setEdgeWeight(graph.addEdge(link.a(), link.b()), (double) link.delay());
    }
    double[][] delays = new double[candidates.length][network.size()];
    for (int place = 0; place < candidates.length; place++) {
      Arrays.setAll(
          delays[place], new DijkstraShortestPath<>(graph).getPaths(candidates[place])::getWeight);
    }
    int[] places =
        placement.rule() == Rule.MEDIAN
            ? KMedoids.choose(delays, count)
            : least(
                IntStream.range(0, candidates.length).toArray(),
                count,
                place -> toHosts(delays[place]));
    return IntStream.of(places).map(place -> candidates[place]).toArray();
  }

  private double toHosts(double[] delays) {
    return Arrays.stream(delays, network.routers(), network.firstSource()).sum()
        + placement.sourceWeight()
            * Arrays.stream(delays, network.firstSource(), network.size()).sum();
  }

  /** Ties go to the earlier. */
  private static int[] least(int[] items, int count, IntToDoubleFunction score) {
    return IntStream.of(items)
        .boxed()
        .sorted(Comparator.comparingDouble(score::applyAsDouble))
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
