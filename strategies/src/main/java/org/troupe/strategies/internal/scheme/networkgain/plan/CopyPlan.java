package org.troupe.strategies.internal.scheme.networkgain.plan;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Placed;

/**
 * The plan: which router keeps which name. A copy's value is its name's share of the requests times
 * the delay that it saves, and a copy takes the slot of one that is worth less by the margin.
 */
final class CopyPlan {
  private record Move(NameStats stats, int place, double surplus) {}

  /** One router's part of the plan. */
  private static final class Slots {
    final List<NameStats> planned = new ArrayList<>();
    int capacity;

    /** What the last of so many unplanned slots is worth. */
    IntToDoubleFunction sparePrice = room -> 0;

    /** What a newcomer must be worth; NaN until it is worked out. */
    double threshold = Double.NaN;

    @Nullable NameStats cheapest;
  }

  private final Slots[] routers;
  private final double margin;
  private final PopularityEstimator popularity;
  private final DelaySavings savings;
  private final Int2ObjectLinkedOpenHashMap<Placed> changes = new Int2ObjectLinkedOpenHashMap<>();

  CopyPlan(int size, double margin, PopularityEstimator popularity, DelaySavings savings) {
    routers = Stream.generate(Slots::new).limit(size).toArray(Slots[]::new);
    this.margin = margin;
    this.popularity = popularity;
    this.savings = savings;
  }

  /** Lets the plan use a router. */
  void open(int place, int capacity) {
    routers[place].capacity = capacity;
  }

  /** Takes a router out of the plan, and returns the names that it kept. */
  List<NameStats> close(int place) {
    routers[place].capacity = 0;
    return empty(place);
  }

  /** Drops a router's copies, and returns their names. */
  List<NameStats> empty(int place) {
    List<NameStats> displaced = List.copyOf(routers[place].planned);
    displaced.forEach(stats -> remove(stats, place));
    return displaced;
  }

  /** Not to be changed. */
  List<NameStats> planned(int place) {
    return routers[place].planned;
  }

  double value(NameStats stats, int place) {
    return popularity.share(stats) * savings.loss(stats, place);
  }

  /** Prices a router's unplanned slots, and returns the names that were worth less than theirs. */
  List<NameStats> reserve(int place, IntToDoubleFunction sparePrice) {
    Slots slots = routers[place];
    slots.sparePrice = sparePrice;
    List<NameStats> displaced = new ArrayList<>();
    while (!slots.planned.isEmpty()) {
      double price = sparePrice.applyAsDouble(slots.capacity - slots.planned.size() + 1);
      NameStats cheapest =
          Collections.min(slots.planned, Comparator.comparingDouble(stats -> value(stats, place)));
      if (margin * value(cheapest, place) >= price) {
        break;
      }
      remove(cheapest, place);
      displaced.add(cheapest);
    }
    return displaced;
  }

  /** Lets two copies change places. */
  void swap(NameStats one, int onePlace, NameStats other, int otherPlace) {
    remove(one, onePlace);
    remove(other, otherPlace);
    add(one, otherPlace);
    add(other, onePlace);
  }

  /** Plans a copy where there is one already. */
  void adopt(NameStats stats, int place) {
    if (routers[place].planned.size() < routers[place].capacity) {
      add(stats, place);
    }
  }

  /** Makes at most {@code budget} moves, the best first. An evicted name looks for another slot. */
  void improve(List<NameStats> candidates, long budget) {
    for (Slots slots : routers) {
      slots.threshold = Double.NaN;
    }
    PriorityQueue<Move> queue =
        new PriorityQueue<>(Comparator.comparingDouble(move -> -move.surplus()));
    candidates.forEach(stats -> enqueue(queue, stats));
    for (long left = budget; left > 0 && !queue.isEmpty(); ) {
      Move move = bestMove(queue.remove().stats());
      if (move != null) {
        NameStats evicted = routers[move.place()].cheapest;
        add(move.stats(), move.place());
        if (evicted != null) {
          remove(evicted, move.place());
          enqueue(queue, evicted);
        }
        enqueue(queue, move.stats());
        left--;
      }
    }
  }

  /** The names whose holders have changed since the last call. */
  List<Placed> takeChanges() {
    List<Placed> taken = List.copyOf(changes.values());
    changes.clear();
    return taken;
  }

  private void enqueue(PriorityQueue<Move> queue, NameStats stats) {
    Move move = bestMove(stats);
    if (move != null) {
      queue.add(move);
    }
  }

  private @Nullable Move bestMove(NameStats stats) {
    double share = popularity.shareAfterFetch(stats);
    float[] gains = savings.gains(stats);
    int best = -1;
    double most = 0;
    for (int place = 0; place < routers.length; place++) {
      double value = share * gains[place];
      if (value > most && value - threshold(place) > most) {
        most = value - threshold(place);
        best = place;
      }
    }
    return best < 0 ? null : new Move(stats, best, most);
  }

  private double threshold(int place) {
    Slots slots = routers[place];
    if (Double.isNaN(slots.threshold)) {
      findCheapest(slots, place);
    }
    return slots.threshold;
  }

  private void findCheapest(Slots slots, int place) {
    slots.cheapest = null;
    int room = slots.capacity - slots.planned.size();
    slots.threshold = room > 0 ? slots.sparePrice.applyAsDouble(room) : Double.POSITIVE_INFINITY;
    if (slots.threshold == 0) {
      return;
    }
    for (NameStats stats : slots.planned) {
      double threshold = margin * popularity.share(stats) * savings.loss(stats, place);
      if (threshold < slots.threshold) {
        slots.threshold = threshold;
        slots.cheapest = stats;
      }
    }
  }

  private void add(NameStats stats, int place) {
    int[] holders = Arrays.copyOf(stats.holders, stats.holders.length + 1);
    holders[holders.length - 1] = place;
    Arrays.sort(holders);
    routers[place].planned.add(stats);
    setHolders(stats, holders);
  }

  private void remove(NameStats stats, int place) {
    routers[place].planned.remove(stats);
    routers[place].threshold = Double.NaN;
    setHolders(stats, Arrays.stream(stats.holders).filter(other -> other != place).toArray());
  }

  private void setHolders(NameStats stats, int[] holders) {
    stats.setHolders(holders);
    for (int holder : holders) {
      routers[holder].threshold = Double.NaN;
    }
    changes.put(stats.name, Placed.of(stats.name, holders));
  }
}
