package org.troupe.strategies.internal.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.troupe.api.Community;
import org.troupe.api.Data;
import org.troupe.api.Pending;
import org.troupe.api.Policy;
import org.troupe.api.Router;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.scenarios.BadInputException;
import org.troupe.strategies.internal.eviction.Lru;

/** Each group of routers holds the most popular names once, from the start, and all know where. */
final class TopNames {
  private final Setup setup;

  /** By group, then by name. Under a Zipf workload a name's number is its rank. */
  private final int[][] holders;

  TopNames(Setup setup, List<Community> groups) {
    this.setup = setup;
    holders = groups.stream().map(this::assign).toArray(int[][]::new);
  }

  static void requireKnownRanks(Setup setup, String scheme) {
    if (Double.isNaN(setup.zipfAlpha())) {
      throw new BadInputException(
          "strategy: " + scheme + " needs a Zipf workload, as it cannot know a trace's top names");
    }
    setup.note(
        scheme
            + " is a bound, not a scheme. It holds for objects of one size whose popularity is the"
            + " same everywhere and at all times.");
  }

  /** Assigns the names in turn to the members that still have room. */
  private int[] assign(Community group) {
    IntArrayList assigned = new IntArrayList();
    List<Integer> open = new ArrayList<>(group.members());
    for (int round = 0; !open.isEmpty() && assigned.size() < setup.names().count(); round++) {
      int held = round;
      open.removeIf(router -> setup.capacity(router) <= held);
      assigned.addAll(open);
    }
    assigned.size(Math.min(assigned.size(), setup.names().count()));
    return assigned.toIntArray();
  }

  Strategy strategy(Router router, int group) {
    HolderRouter holder = new HolderRouter(router, holders[group], setup);
    router.after(0, holder::fill);
    return holder;
  }

  private record HolderRouter(Router router, int[] holders, Setup setup) implements Strategy {
    void fill() {
      for (int name = 0; name < holders.length; name++) {
        keep(name);
      }
    }

    @Override
    public void onMiss(Pending interest) {
      int name = interest.name();
      if (interest.hops() == 1 && name < holders.length && holders[name] != router.id()) {
        interest.steer(holders[name]);
      } else {
        interest.forward();
      }
    }

    /** Renews a copy that went stale. */
    @Override
    public void onData(Data data) {
      keep(data.name());
    }

    private void keep(int name) {
      if (name < holders.length && holders[name] == router.id()) {
        router.store().insert(name);
      }
    }

    /** The scenario's policy might refuse a name although there is room. */
    @Override
    public Policy policy() {
      return new Lru().create(Math.max(1, setup.capacity(router.id())), router.random(), setup);
    }
  }
}
