package org.troupe.emulator.internal.engine.virtual;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.troupe.actors.internal.routing.Routes;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.topology.model.Link;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.workload.mobility.MobilitySpec;

/**
 * Splits a network so that the fastest cut link is as slow as a fair balance allows, since that
 * delay is the length of a window. Links below it join nodes into groups; each partition then grows
 * by the group that has most links to it, so that few are cut.
 */
public final class Partitioner {
  private static final double FAIR_BALANCE = 1.04;
  private static final double OVERFILL = 1.01;
  private static final int SAMPLED_SOURCES = 16;
  private static final int UNASSIGNED = -1;

  private record Candidate(int links, int group) {}

  private final Network network;
  private final int wanted;
  private final long[] load;

  /** By node, for the cut that is being tried. */
  private final int[] groupOf;

  private Partitioner(Network network, Routes routes, int wanted) {
    this.network = network;
    this.wanted = Math.min(wanted, Partitioning.MOST_PARTITIONS);
    load = expectedLoad(network, routes);
    groupOf = new int[network.size()];
  }

  /** A hand-over may cross any cut, so a window is no longer than its gap either. */
  public static Partitioning split(Plan plan, int wanted) {
    Partitioning split = split(plan.network(), plan.context().routes(), wanted);
    MobilitySpec mobility = plan.scenario().mobility();
    return mobility == null || split.partitions() == 1
        ? split
        : new Partitioning(
            split.partitionOf(),
            split.partitions(),
            Math.min(split.lookahead(), mobility.gap()),
            split.balance());
  }

  /** At most this many partitions; fewer if links without delay hold the network together. */
  private static Partitioning split(Network network, Routes routes, int wanted) {
    long[] delays =
        network.links().stream()
            .mapToLong(Link::delay)
            .filter(delay -> delay > 0)
            .sorted()
            .distinct()
            .toArray();
    if (wanted < 2 || delays.length == 0) {
      return Partitioning.whole(network);
    }
    Partitioner partitioner = new Partitioner(network, routes, wanted);
    Partitioning best = partitioner.cutFrom(delays[0]);
    int low = 1;
    int high = delays.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Partitioning split = partitioner.cutFrom(delays[middle]);
      if (split.partitions() >= best.partitions() && split.balance() <= FAIR_BALANCE) {
        best = split;
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return best;
  }

  /** How many routes from consumers to sources pass each node. */
  private static long[] expectedLoad(Network network, Routes routes) {
    long[] load = new long[network.size()];
    Arrays.fill(load, 1);
    int step = Math.max(1, network.sources() / SAMPLED_SOURCES);
    for (int source = network.firstSource(); source < network.firstAccessPoint(); source += step) {
      for (int consumer = network.routers(); consumer < network.firstSource(); consumer++) {
        load[consumer]++;
        for (int at = network.routerOf(consumer);
            network.isRouter(at);
            at = network.peer(routes.face(at, source))) {
          load[at]++;
        }
      }
    }
    return load;
  }

  /** The split that cuts only links of at least this delay. */
  private Partitioning cutFrom(long delay) {
    List<IntArrayList> groups = groups(delay);
    long[] weights =
        groups.stream()
            .mapToLong(nodes -> nodes.intStream().mapToLong(node -> load[node]).sum())
            .toArray();
    int[] heaviestFirst =
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparingLong(group -> -weights[group]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] partOf = new int[weights.length];
    Arrays.fill(partOf, UNASSIGNED);
    long total = Arrays.stream(weights).sum();
    long left = total;
    long heaviest = 0;
    int parts = 0;
    while (left > 0) {
      double room = parts == wanted - 1 ? left : OVERFILL * left / (wanted - parts);
      long filled = new Growth(groups, weights, partOf, parts++, room).from(heaviestFirst);
      heaviest = Math.max(heaviest, filled);
      left -= filled;
    }
    byte[] partitionOf = new byte[network.size()];
    for (int node = 0; node < partitionOf.length; node++) {
      partitionOf[node] = (byte) partOf[groupOf[node]];
    }
    long lookahead =
        network.links().stream()
            .filter(link -> partitionOf[link.a()] != partitionOf[link.b()])
            .mapToLong(Link::delay)
            .min()
            .orElse(Nanos.NEVER);
    return new Partitioning(partitionOf, parts, lookahead, (double) heaviest * wanted / total);
  }

  private List<IntArrayList> groups(long delay) {
    Arrays.fill(groupOf, UNASSIGNED);
    List<IntArrayList> groups = new ArrayList<>();
    for (int first = 0; first < groupOf.length; first++) {
      if (groupOf[first] != UNASSIGNED) {
        continue;
      }
      IntArrayList nodes = IntArrayList.of(first);
      groupOf[first] = groups.size();
      for (int next = 0; next < nodes.size(); next++) {
        int node = nodes.getInt(next);
        for (int index = 0; index < network.degree(node); index++) {
          int face = network.face(node, index);
          if (network.linkOf(face).delay() < delay && groupOf[network.peer(face)] == UNASSIGNED) {
            groupOf[network.peer(face)] = groups.size();
            nodes.add(network.peer(face));
          }
        }
      }
      groups.add(nodes);
    }
    return groups;
  }

  /** One partition as it takes groups until it is full. */
  private final class Growth {
    private final List<IntArrayList> groups;
    private final long[] weights;
    private final int[] partOf;
    private final int part;
    private final double room;
    private final int[] linksIn;
    private final PriorityQueue<Candidate> frontier =
        new PriorityQueue<>(
            Comparator.comparingInt((Candidate each) -> -each.links())
                .thenComparingInt(Candidate::group));
    private long filled;

    Growth(List<IntArrayList> groups, long[] weights, int[] partOf, int part, double room) {
      this.groups = groups;

      this.weights = weights;
      this.partOf = partOf;
      this.part = part;
      this.room = room;
      linksIn = new int[weights.length];
    }

    long from(int[] seeds) {
      for (int seed : seeds) {
        offer(seed);
        while (!frontier.isEmpty()) {
          offer(frontier.remove().group());
        }
      }
      return filled;
    }

    private void offer(int group) {
      if (partOf[group] != UNASSIGNED || (filled > 0 && filled + weights[group] > room)) {
        return;
      }
      partOf[group] = part;
      filled += weights[group];
      for (int node : groups.get(group)) {
        for (int index = 0; index < network.degree(node); index++) {
          int other = groupOf[network.peer(network.face(node, index))];
          if (partOf[other] == UNASSIGNED) {
            frontier.add(new Candidate(++linksIn[other], other));
          }
        }
      }
    }
  }
}
