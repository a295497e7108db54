package org.troupe.strategies.internal.bound;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.troupe.api.Setup;
import org.troupe.scenarios.internal.workload.model.Catalog;
import org.troupe.scenarios.internal.workload.model.RunKnowledge;
import org.troupe.scenarios.internal.workload.synthetic.TrueDemand;

/**
 * Chooses the names that answer the most requests of a group's own consumers, for the group's room.
 *
 * <p>Where sizes differ and stores count bytes, that is a knapsack problem. The stores' bytes are
 * pooled and filled by requests for each byte, and the last name may overshoot. No packing of the
 * real stores is worth more.
 */
final class GroupPlanner {
  /** So that the room which a group's own demand leaves goes to the names that others ask for. */
  private static final double TRANSIT_SHARE = 1e-12;

  /** A member's store, with its room in the group's unit and the largest packet that it takes. */
  private record Member(int router, long room, long largest) {}

  private final Catalog catalog;
  private final boolean countsBytes;
  private final List<Member> members;
  private final long largest;
  private final double room;
  private final double[] shares;

  GroupPlanner(Setup setup, List<Integer> routers, TrueDemand demand) {
    RunKnowledge run = (RunKnowledge) setup;
    catalog = run.workload().catalog();
    boolean anyInBytes = routers.stream().anyMatch(router -> run.storeBytes(router) > 0);
    IntSummaryStatistics sizes =
        IntStream.range(0, anyInBytes ? catalog.size() : 1).map(catalog::bytes).summaryStatistics();
    countsBytes = sizes.getMin() < sizes.getMax();
    members =
        routers.stream()
            .map(
                router ->
                    member(router, setup.capacity(router), run.storeBytes(router), sizes.getMax()))
            .filter(member -> member.room() > 0)
            .toList();
    largest = members.stream().mapToLong(Member::largest).max().orElse(0);
    room = members.stream().mapToDouble(Member::room).sum();
    IntOpenHashSet own = new IntOpenHashSet(routers);
    shares = new double[demand.ranges()];
    Arrays.setAll(
        shares,
        range ->
            TRANSIT_SHARE
                + demand.shareOf(range, node -> own.contains(setup.map().neighbour(node, 0))));
  }

  /** Among stores of bytes, an entry counts as room for the largest packet. */
  private Member member(int router, int entries, long bytes, long largestPacket) {
    if (bytes == 0) {
      return new Member(router, countsBytes ? entries * largestPacket : entries, Long.MAX_VALUE);
    }
    return new Member(router, countsBytes ? bytes : bytes / largestPacket, bytes);
  }

  /** Each chosen name's holder, the best name first; -1 for any other name. */
  Int2IntMap plan(TrueDemand demand) {
    Int2IntMap holders = new Int2IntLinkedOpenHashMap();
    holders.defaultReturnValue(-1);
    Deque<Member> turns = new ArrayDeque<>(members);
    Int2IntMap assigned = new Int2IntLinkedOpenHashMap();
    for (int name : choose(demand)) {
      Member member = turns.remove();
      while (member.largest() < catalog.bytes(name)) {
        turns.add(member);
        member = turns.remove();
      }
      holders.put(name, member.router());
      if (countsBytes || assigned.mergeInt(member.router(), 1, Integer::sum) < member.room()) {
        turns.add(member);
      }
    }
    return holders;
  }

  private int[] choose(TrueDemand demand) {
    IntArrayList names = new IntArrayList();
    DoubleArrayList densities = new DoubleArrayList();
    for (int range = 0; range < demand.ranges(); range++) {
      // With equal weights, no later rank can beat the earlier ones that fill the room.
      double enough = countsBytes ? Double.POSITIVE_INFINITY : names.size() + room;
      for (int rank = 0; rank < demand.objects(range) && names.size() < enough; rank++) {
        int object = demand.objectAt(range, rank);
        double rate = shares[range] * demand.rate(range, rank);
        int first = catalog.firstSegment(object);
        for (int name = first; name < first + catalog.segments(object); name++) {
          if (catalog.bytes(name) <= largest) {
            names.add(name);
            densities.add(rate / weight(name));
          }
        }
      }
    }
    return densest(names, densities);
  }

  private int[] densest(IntArrayList names, DoubleArrayList densities) {
    IntHeapPriorityQueue queue =
        new IntHeapPriorityQueue(
            IntStream.range(0, names.size()).toArray(),
            (a, b) -> {
              int order = Double.compare(densities.getDouble(b), densities.getDouble(a));
              return order != 0 ? order : Integer.compare(a, b);
            });
    IntArrayList chosen = new IntArrayList();
    for (long used = 0; used < room && !queue.isEmpty(); ) {
      int name = names.getInt(queue.dequeueInt());
      chosen.add(name);
      used += weight(name);
    }
    return chosen.toIntArray();
  }

  private int weight(int name) {
    return countsBytes ? catalog.bytes(name) : 1;
  }
}
