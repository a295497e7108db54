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
  private static final class Seat {
    final SortedSet<Integer> leaders = new TreeSet<>();
    final List<Entry> entries = new ArrayList<>();
    int latest = -1;
    long crashedAt = Nanos.NEVER;
    long suspectedAt = Nanos.NEVER;
    long mapFaultAt = Nanos.NEVER;
    long messages;
  }

  private final Network network;
  private final List<Seat> seats = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private long lastMapFaultAt = Nanos.NEVER;

  public ElectionLog(Network network, CommunityTable communityTable) {
    this.network = network;
    for (int community = 0; community < communityTable.size(); community++) {
      seats.add(new Seat());
    }
  }

  public void accept(Observation observation) {
    if (observation instanceof Observation.TookOffice took) {
      onOffice(took);
    } else if (observation instanceof Observation.LeftOffice left) {
      Seat seat = seats.get(left.community());
      seat.leaders.remove(left.node());
      if (left.crashed() && (left.node() == seat.latest || seat.leaders.isEmpty())) {
        seat.crashedAt = left.time();
        seat.suspectedAt = Nanos.NEVER;
      }
    } else if (observation instanceof Observation.Suspicion suspicion) {
      Seat seat = seats.get(suspicion.community());
      if (seat.suspectedAt == Nanos.NEVER) {
        seat.suspectedAt = suspicion.time();
        seat.mapFaultAt = lastMapFaultAt;
        seat.messages = 0;
      }
    } else if (observation instanceof Observation.AllClear clear) {
      Seat seat = seats.get(clear.community());
      seat.suspectedAt = seat.crashedAt == Nanos.NEVER ? Nanos.NEVER : seat.suspectedAt;
    } else if (observation instanceof Observation.ElectionMessage message) {
      onMessage(message);
    }
  }

  private void onMessage(Observation.ElectionMessage message) {
    Seat seat = seats.get(message.community());
    for (int index = seat.entries.size() - 1; message.term() >= 0 && index >= 0; index--) {
      if (seat.entries.get(index).term == message.term()) {
        seat.entries.get(index).messages++;
        return;
      }
    }
    seat.messages++;
  }

  private void onOffice(Observation.TookOffice took) {
    Seat seat = seats.get(took.community());
    boolean isNew = seat.leaders.add(took.node());
    if (isNew && seat.latest >= 0) {
      Entry entry = new Entry();
      entry.community = took.community();
      entry.from = seat.latest;
      entry.to = took.node();
      entry.term = took.term();
      entry.electedAt = took.time();
      entry.detectedAt = Math.min(seat.suspectedAt, took.time());
      // A leader that lives was lost to a cut in the map or, failing that, to lost packets.
      long cause = seat.crashedAt != Nanos.NEVER ? seat.crashedAt : seat.mapFaultAt;
      entry.failedAt = Math.min(cause, entry.detectedAt);
      entry.messages = seat.messages;
      seat.entries.add(entry);
      entries.add(entry);
    }
    seat.latest = took.node();
    seat.crashedAt = Nanos.NEVER;
    seat.suspectedAt = Nanos.NEVER;
    seat.mapFaultAt = Nanos.NEVER;
    seat.messages = 0;
  }

  /** A router or link has failed, which may cut members off from a live leader. */
  void onMapFault(long time) {
    lastMapFaultAt = time;
  }

  /** The hosts of a community's live leaders: one, none in an election, more in a split. */
  public List<Integer> leadersOf(int community) {
    return List.copyOf(seats.get(community).leaders);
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
