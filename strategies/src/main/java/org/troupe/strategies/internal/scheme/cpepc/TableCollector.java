package org.troupe.strategies.internal.scheme.cpepc;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.troupe.api.Leader;
import org.troupe.strategies.internal.popularity.CappedCounts;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Table;

/**
 * Troupe's cheaper exchange: one leader gets all tables of a period, and sends each leader the sum
 * of the others'. Leaders take turns, so a dead one spoils only its own periods and needs no
 * stand-in. Tables that come after the deadline are summed and sent in the same way, but late.
 */
final class TableCollector {
  /** The ways in which tables travel. */
  enum Exchange {
    /** All pairs if routers ask, collected if they have summaries. */
    AUTO,
    /** From each leader to each other, as in the paper. */
    ALL_PAIRS,
    COLLECTED
  }

  private final Leader leader;
  private final int leaders;
  private final long wait;
  private final Consumer<Table> ownSum;

  /** By period, then by community. */
  private final Map<Long, Map<Integer, Table>> open = new HashMap<>();

  TableCollector(Leader leader, CpepcDeployment deployment, Consumer<Table> ownSum) {
    this.leader = leader;
    this.ownSum = ownSum;
    leaders = deployment.communities().size();
    wait = deployment.tableWait();
  }

  /** Sends this leader's table to the period's collector. */
  void submit(Table own) {
    int collector = (int) (own.period() % leaders);
    if (collector == leader.community()) {
      collect(collector, own);
    } else {
      leader.sendToLeader(collector, new CpepcMessage.ToCollect(own));
    }
  }

  void collect(int community, Table table) {
    long period = table.period();
    Map<Integer, Table> tables = open.computeIfAbsent(period, key -> new TreeMap<>());
    if (tables.isEmpty()) {
      leader.after(wait, () -> sendSums(period, tables));
    }
    tables.put(community, table);
    if (tables.size() == leaders) {
      sendSums(period, tables);
    }
  }

  private void sendSums(long period, Map<Integer, Table> tables) {
    if (!open.remove(period, tables)) {
      return;
    }
    Int2IntOpenHashMap all = new Int2IntOpenHashMap();
    for (Table table : tables.values()) {
      for (int i = 0; i < table.names().length; i++) {
        CappedCounts.add(all, table.names()[i], table.counts()[i]);
      }
    }
    for (int community = 0; community < leaders; community++) {
      Table sum = without(tables.get(community), all, period);
      if (community == leader.community()) {
        ownSum.accept(sum);
      } else {
        leader.sendToLeader(community, sum);
      }
    }
    // So that the timer, if it has yet to run, matches no later collection of this period.
    tables.clear();
  }

  private static Table without(@Nullable Table own, Int2IntOpenHashMap all, long period) {
    Int2IntOpenHashMap others = all.clone();
    for (int i = 0; own != null && i < own.names().length; i++) {
      if (others.addTo(own.names()[i], -own.counts()[i]) == own.counts()[i]) {
        others.remove(own.names()[i]);
      }
    }
    return new Table(period, others.keySet().toIntArray(), others.values().toIntArray());
  }
}
