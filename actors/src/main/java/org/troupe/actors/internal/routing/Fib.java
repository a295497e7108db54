package org.troupe.actors.internal.routing;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One router's ranked next hops by destination, and which of its faces it knows to be down. */
public final class Fib {
  /** Bounds the memory of a scheme that addresses every router from everywhere. */
  private static final int MOST_ENTRIES = 1024;

  private final int router;
  private final int mostHops;
  private final Int2ObjectOpenHashMap<List<FibHop>> entries = new Int2ObjectOpenHashMap<>(4);
  private final IntSet downFaces = new IntOpenHashSet(0);
  private @Nullable Routes rankedBy;

  public Fib(int router, int mostHops) {
    this.router = router;
    this.mostHops = mostHops;
  }

  /** Cheapest first, those on faces that are down included. Ranked when first asked for. */
  public List<FibHop> nextHops(Routes routes, int to) {
    if (routes != rankedBy || entries.size() > MOST_ENTRIES) {
      entries.clear();
      rankedBy = routes;
    }
    List<FibHop> hops = entries.get(to);
    if (hops == null) {
      hops = NextHopSearch.rank(routes, router, to, mostHops);
      entries.put(to, hops);
    }
    return hops;
  }

  /** The face for a packet that has no nonce to reveal a loop, and so may only go nearer. */
  public int nearerFace(Routes routes, int to) {
    int best = routes.face(router, to);
    if (isUp(best)) {
      return best;
    }
    return nextHops(routes, to).stream()
        .filter(hop -> hop.nearer() && isUp(hop.face()))
        .mapToInt(FibHop::face)
        .findFirst()
        .orElse(Routes.NO_FACE);
  }

  public boolean isUp(int face) {
    return !downFaces.contains(face);
  }

  public void setUp(int face, boolean up) {
    if (up) {
      downFaces.remove(face);
    } else {
      downFaces.add(face);
    }
  }
}
