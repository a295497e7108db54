package org.troupe.emulator.internal.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.troupe.actors.internal.runtime.CommunityTable;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.monitoring.internal.result.RunResult.Election;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.topology.model.Network;

/** Pieces elections together from what actors report, and so knows who leads now. */
public final class ElectionLog {
  /** An election, whose messages go on for a little after the new leader takes office. */
  private static final class Entry {
    int community;
    int from;
    int to;
    long term;
    long failedAt;
    long detectedAt;
    long electedAt;
    long messages;
  }

  /** One community's leaders, and its way towards the next election. */
  private static final class Leadership {
    final SortedSet<Integer> leaders = new TreeSet<>();
    final List<Entry> entries = new ArrayList<>();
    int latest = -1;
    long crashedAt = Nanos.NEVER;
    long suspectedAt = Nanos.NEVER;
    long mapFaultAt = Nanos.NEVER;
    long messages;
  }

  private final Network network;
  private final List<Leadership> communities = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private long lastMapFaultAt = Nanos.NEVER;

  public ElectionLog(Network network, CommunityTable communityTable) {
    this.network = network;
    for (int community = 0; community < communityTable.size(); community++) {
      communities.add(new Leadership());
    }
  }

  public void accept(Observation observation) {
    if (observation instanceof Observation.TookOffice took) {
      onNewLeader(took);
    } else if (observation instanceof Observation.LeftOffice left) {
      Leadership state = communities.get(left.community());
      state.leaders.remove(left.node());
      if (left.crashed() && (left.node() == state.latest || state.leaders.isEmpty())) {
        state.crashedAt = left.time();
        state.suspectedAt = Nanos.NEVER;
      }
    } else if (observation instanceof Observation.Suspicion suspicion) {
      Leadership state = communities.get(suspicion.community());
      if (state.suspectedAt == Nanos.NEVER) {
        state.suspectedAt = suspicion.time();
        state.mapFaultAt = lastMapFaultAt;
        state.messages = 0;
      }
    } else if (observation instanceof Observation.AllClear clear) {
      Leadership state = communities.get(clear.community());
      state.suspectedAt = state.crashedAt == Nanos.NEVER ? Nanos.NEVER : state.suspectedAt;
    } else if (observation instanceof Observation.ElectionMessage message) {
      onMessage(message);
    }
  }

  private void onMessage(Observation.ElectionMessage message) {
    Leadership state = communities.get(message.community());
    for (int index = state.entries.size() - 1; message.term() >= 0 && index >= 0; index--) {
      if (state.entries.get(index).term == message.term()) {
        state.entries.get(index).messages++;
        return;
      }
    }
    state.messages++;
  }

  private void onNewLeader(Observation.TookOffice took) {
    Leadership state = communities.get(took.community());
    boolean isNew = state.leaders.add(took.node());
    if (isNew && state.latest >= 0) {
      Entry entry = new Entry();
      entry.community = took.community();
      entry.from = state.latest;
      entry.to = took.node();
      entry.term = took.term();
      entry.electedAt = took.time();
      entry.detectedAt = Math.min(state.suspectedAt, took.time());
      // A leader that lives was lost to a cut in the map or, failing that, to lost packets.
      long cause = state.crashedAt != Nanos.NEVER ? state.crashedAt : state.mapFaultAt;
      entry.failedAt = Math.min(cause, entry.detectedAt);
      entry.messages = state.messages;
      state.entries.add(entry);
      entries.add(entry);
    }
    state.latest = took.node();
    state.crashedAt = Nanos.NEVER;
    state.suspectedAt = Nanos.NEVER;
    state.mapFaultAt = Nanos.NEVER;
    state.messages = 0;
  }

  /** A router or link has failed, which may cut members off from a live leader. */
  void onMapFault(long time) {
    lastMapFaultAt = time;
  }

  /** The hosts of a community's live leaders: one, none in an election, more in a split. */
  public List<Integer> leadersOf(int community) {
    return List.copyOf(communities.get(community).leaders);
  }

  public List<Election> elections() {
    return entries.stream().map(this::describe).toList();
  }

  private Election describe(Entry entry) {
    return new Election(
        entry.community,
        network.id(entry.from),
        network.id(entry.to),
        Nanos.toSeconds(entry.failedAt),
        Nanos.toSeconds(entry.detectedAt),
        Nanos.toSeconds(entry.electedAt),
        Nanos.toSeconds(entry.detectedAt - entry.failedAt),
        Nanos.toSeconds(entry.electedAt - entry.detectedAt),
        entry.messages);
  }
}
