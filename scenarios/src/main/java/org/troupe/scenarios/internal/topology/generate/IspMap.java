package org.troupe.scenarios.internal.topology.generate;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.troupe.scenarios.internal.common.Apportionment;
import org.troupe.scenarios.internal.common.RandomStreams;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.topology.model.MapFile;
import org.troupe.scenarios.internal.topology.model.Node;

/**
 * A continental backbone. Points of presence of unequal size each have two core routers and tiers
 * of mostly dual-homed access routers. Neighbouring points are linked, and express links join the
 * largest. Their number grows as the root of the size, so comparing all pairs of them stays linear.
 */
final class IspMap {
  private static final double WIDTH_KM = 4500;
  private static final double HEIGHT_KM = 2500;

  /** Light in fibre, on a route 30% longer than the straight line. */
  private static final double MS_PER_KM = 0.005 * 1.3;

  private static final double EQUIPMENT_MS = 0.1;
  private static final int ROUTERS_PER_PAIR = 16;
  private static final double DUAL_HOMED = 0.85;

  private record Pop(double x, double y, int first, int size) {
    double distance(Pop other) {
      return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }
  }

  private final int routers;
  private final UniformRandomProvider random;
  private final GeneratedMapBuilder map = new GeneratedMapBuilder();
  private final List<Pop> pops = new ArrayList<>();
  private final LongSet joined = new LongOpenHashSet();
  private final int[] trunks;

  IspMap(int routers, long seed) {
    this.routers = routers;
    random = RandomStreams.stream(Seeds.derive(seed, "isp", 0));
    trunks = new int[(int) Math.min((routers + 3) / 4, Math.round(2.25 * Math.sqrt(routers)))];
  }

  MapFile generate() {
    double[] weights = new double[trunks.length];
    Arrays.setAll(weights, rank -> StrictMath.pow(rank + 1, -0.6));
    for (long extra : Apportionment.divide(routers - trunks.length, weights)) {
      addPop((int) extra + 1);
    }
    spanningTree();
    joinNearest(pops.size(), 2);
    joinNearest((pops.size() + 1) / 2, 3);
    joinNearest((int) Math.ceil(Math.sqrt(pops.size())) + 1, 3);
    return map.finish(MapGenerator.ISP);
  }

  /** Takes the most remote of a few random places, so that cities do not overlap. */
  private void addPop(int size) {
    Pop best = new Pop(0, 0, 0, 0);
    double bestRoom = -1;
    for (int attempt = 0; attempt < 4; attempt++) {
      Pop candidate =
          new Pop(
              WIDTH_KM * random.nextDouble(), HEIGHT_KM * random.nextDouble(), map.size(), size);
      double room = pops.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
      for (Pop other : pops) {
        room = Math.min(room, candidate.distance(other));
      }
      if (room > bestRoom) {
        best = candidate;
        bestRoom = room;
      }
    }
    pops.add(best);
    addRouters(best);
  }

  private void addRouters(Pop pop) {
    double reach = Math.min(130, 600 / Math.sqrt(trunks.length));
    map.router(pop.x() - reach / 3, pop.y());
    if (pop.size() > 1) {
      link(pop.first(), map.router(pop.x() + reach / 3, pop.y()));
    }
    double turn = random.nextDouble();
    int spokes = Math.min(pop.size() - 2, ROUTERS_PER_PAIR);
    for (int index = 2; index < pop.size(); index++) {
      int pair = pop.first() + 2 * ((index - 2) / ROUTERS_PER_PAIR);
      Node above = map.get(pair);
      boolean firstTier = pair == pop.first();
      double angle = 2 * Math.PI * (turn + index / (double) spokes);
      double radius = reach * (firstTier ? 1 : 0.4) * (0.8 + 0.4 * random.nextDouble());
      int router =
          map.router(
              (firstTier ? pop.x() : above.x()) + radius * StrictMath.cos(angle),
              (firstTier ? pop.y() : above.y()) + radius * StrictMath.sin(angle));
      link(pair + index % 2, router);
      if (random.nextDouble() < DUAL_HOMED) {
        link(pair + 1 - index % 2, router);
      }
    }
  }

  /** Prim's algorithm on the complete graph of distances, which is never built. */
  private void spanningTree() {
    int[] nearest = new int[pops.size()];
    boolean[] inTree = new boolean[pops.size()];
    for (int added = 0; added >= 0; ) {
      inTree[added] = true;
      int next = -1;
      for (int pop = 0; pop < pops.size(); pop++) {
        if (inTree[pop]) {
          continue;
        }
        if (distance(pop, added) < distance(pop, nearest[pop])) {
          nearest[pop] = added;
        }
        if (next < 0 || distance(pop, nearest[pop]) < distance(next, nearest[next])) {
          next = pop;
        }
      }
      if (next >= 0) {
        join(nearest[next], next);
      }
      added = next;
    }
  }

  /** Joins each of the largest {@code among} points to its nearest neighbours among them. */
  private void joinNearest(int among, int neighbours) {
    int count = Math.min(among, pops.size());
    for (int pop = 0; pop < count; pop++) {
      BitSet taken = new BitSet();
      taken.set(pop);
      for (int joins = Math.min(neighbours, count - 1); joins > 0; joins--) {
        int nearest = taken.nextClearBit(0);
        for (int other = nearest; other < count; other = taken.nextClearBit(other + 1)) {
          nearest = distance(pop, other) < distance(pop, nearest) ? other : nearest;
        }
        taken.set(nearest);
        join(pop, nearest);
      }
    }
  }

  private void join(int a, int b) {
    if (joined.add(((long) Math.min(a, b) << 32) | Math.max(a, b))) {
      link(nextCore(a), nextCore(b));
    }
  }

  /** Trunks alternate between a point's core routers, so that it survives the loss of one. */
  private int nextCore(int pop) {
    return pops.get(pop).first() + trunks[pop]++ % Math.min(2, pops.get(pop).size());
  }

  private double distance(int a, int b) {
    return pops.get(a).distance(pops.get(b));
  }

  private void link(int a, int b) {
    double km = StrictMath.hypot(map.get(a).x() - map.get(b).x(), map.get(a).y() - map.get(b).y());
    map.link(a, b, Math.round((EQUIPMENT_MS + km * MS_PER_KM) * 1000) / 1000.0);
  }
}
