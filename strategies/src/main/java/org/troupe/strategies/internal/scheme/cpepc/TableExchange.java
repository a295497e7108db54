package org.troupe.strategies.internal.scheme.cpepc;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.troupe.api.Leader;
import org.troupe.api.Message;
import org.troupe.strategies.internal.popularity.CappedCounts;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Table;
import org.troupe.strategies.internal.scheme.pepc.PopularityTable;

/**
 * The paper's Algorithms 1 and 2: a leader counts Searches, and at the end of each period sends the
 * counts to every other leader. It updates popularity when all their tables have come, or at a
 * deadline. A table that comes later counts in the next update.
 */
final class TableExchange {
  private final Leader leader;
  private final PopularityTable popularity;
  private final int leaders;
  private final long periodLength;
  private final long wait;
  private final Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
  private final List<Table> inbox = new ArrayList<>();

  /** Null if tables go between all pairs. */
  private final @Nullable TableCollector collector;

  /** The last period that has ended. All leaders number periods from the start of the run. */
  private long period;

  /** Tables of that period still to come; 0 once popularity is updated. */
  private int missing;

  /** A successor's first update covers only part of a period, so it needs two. */
  private int updatesToCatchUp;

  TableExchange(Leader leader, CpepcDeployment deployment, PopularityTable popularity) {
    this.leader = leader;
    this.popularity = popularity;
    leaders = deployment.communities().size();
    periodLength = deployment.pepc().period();
    collector =
        deployment.collected() && leaders > 1
            ? new TableCollector(leader, deployment, this::receive)
            : null;
    // A collected table makes two trips.
    wait = (collector == null ? 1 : 2) * deployment.tableWait();

    period = leader.now() / periodLength;
    updatesToCatchUp = leader.isSuccessor() && period > 0 ? 2 : 0;
    awaitEndOfPeriod();
  }

  /** Whether the table lacks what the leader before knew, and so cannot tell what is popular. */
  boolean isCatchingUp() {
    return updatesToCatchUp > 0;
  }

  /** Takes over the table of the leader before. */
  void restore(int[] names, float[] scores) {
    for (int i = 0; i < names.length; i++) {
      popularity.raise(names[i], scores[i]);
    }
    updatesToCatchUp = 0;
  }

  /** Algorithm 1. */
  void count(int name, int searches) {
    CappedCounts.add(counts, name, searches);
  }

  private void awaitEndOfPeriod() {
    leader.after(Math.max(0, (period + 1) * periodLength - leader.now()), this::endPeriod);
  }

  private void endPeriod() {
    giveUpOn(period);
    long ended = ++period;
    Table own = new Table(ended, counts.keySet().toIntArray(), counts.values().toIntArray());
    counts.clear();
    for (int other = 0; other < leaders && collector == null; other++) {
      if (other != leader.community()) {
        leader.sendToLeader(other, own);
      }
    }
    missing = collector == null ? leaders : 2;
    for (Table early : inbox) {
      missing -= early.period() == ended && missing > 1 ? 1 : 0;
    }
    receive(own);
    if (collector != null) {
      collector.submit(own);
    }
    if (missing > 0 && wait < periodLength) {
      leader.after(wait, () -> giveUpOn(ended));
    }
    awaitEndOfPeriod();
  }

  void onPeerMessage(int community, Message message) {
    if (message instanceof CpepcMessage.ToCollect request) {
      Objects.requireNonNull(collector).collect(community, request.table());
    } else {
      receive((Table) message);
    }
  }

  private void receive(Table table) {
    inbox.add(table);
    if (table.period() == period && missing > 0) {
      if (--missing == 0) {
        update();
      }
    } else if (table.period() <= period) {
      leader.count("late_tables", 1);
    }
  }

  private void giveUpOn(long awaited) {
    if (awaited == period && missing > 0) {
      missing = 0;
      update();
    }
  }

  /** Algorithm 2. P is linear in Gf, so the tables can be added one by one. */
  private void update() {
    popularity.advance(1);
    for (Table table : inbox) {
      if (table.period() <= period) {
        for (int i = 0; i < table.names().length; i++) {
          popularity.add(table.names()[i], table.counts()[i]);
        }
      }
    }
    inbox.removeIf(table -> table.period() <= period);
    popularity.dropExpired();
    updatesToCatchUp = Math.max(0, updatesToCatchUp - 1);
  }
}
