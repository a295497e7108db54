package org.troupe.strategies.internal.scheme.cpepc.summary;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.troupe.api.Leader;
import org.troupe.strategies.internal.scheme.cpepc.summary.SummaryMessage.Update;

/** A leader's side: it gathers the directory's changes for a while, and tells the members. */
public final class SummaryPublisher {
  private record Changes(IntSet added, IntSet removed) {}

  private final Leader leader;
  private final List<Integer> members;
  private final SummaryKind kind;
  private final long delay;
  private final IntFunction<int[]> held;
  private final Int2ObjectMap<Changes> unsent = new Int2ObjectAVLTreeMap<>();

  /** The last Update's number, for each member that has a summary which Updates can change. */
  private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();

  private boolean timerRuns;

  /** {@code held} gives the directory's names for a member. */
  public SummaryPublisher(
      Leader leader, List<Integer> members, SummaryKind kind, long delay, IntFunction<int[]> held) {
    this.leader = leader;
    this.members = members;
    this.kind = kind;
    this.delay = delay;
    this.held = held;
    if (!leader.isSuccessor()) {
      members.forEach(member -> numbers.put((int) member, 0));
    }
  }

  /** A name has entered or left the directory. A change that is undone in time is never sent. */
  public void onChange(int member, int name, boolean added) {
    if (members.size() == 1) {
      return;
    }
    Changes changes =
        unsent.computeIfAbsent(
            member, key -> new Changes(new IntOpenHashSet(2), new IntOpenHashSet(2)));
    if (!(added ? changes.removed() : changes.added()).remove(name)) {
      (added ? changes.added() : changes.removed()).add(name);
    }
    if (!timerRuns) {
      timerRuns = true;
      leader.after(
          delay,
          () -> {
            timerRuns = false;
            sendChanges();
          });
    }
  }

  /** The number of the last Update that it sent to a member. */
  public int number(int member) {
    return numbers.get(member);
  }

  /** Starts a member afresh. */
  public void sendWhole(int to) {
    // What is unsent is part of the whole, and must not reach this member a second time.
    int last = numbers.remove(to);
    sendChanges();
    List<StoreSummary> stores = new ArrayList<>();
    for (int member : members) {
      int[] names = held.apply(member);
      if (member != to && names.length > 0) {
        stores.add(kind.describe(member, names, new int[0], () -> names));
      }
    }
    send(to, new Update(last + 1, true, List.copyOf(stores)));
  }

  private void sendChanges() {
    List<StoreSummary> changed = new ArrayList<>();
    for (Int2ObjectMap.Entry<Changes> entry : unsent.int2ObjectEntrySet()) {
      int member = entry.getIntKey();
      int[] added = entry.getValue().added().toIntArray();
      int[] removed = entry.getValue().removed().toIntArray();
      if (added.length + removed.length > 0) {
        changed.add(kind.describe(member, added, removed, () -> held.apply(member)));
      }
    }
    unsent.clear();
    for (int to : members) {
      List<StoreSummary> others = new ArrayList<>(changed);
      others.removeIf(store -> store.member() == to);
      if (!others.isEmpty() && numbers.containsKey(to)) {
        send(to, new Update(numbers.get(to) + 1, false, List.copyOf(others)));
      }
    }
  }

  private void send(int to, Update update) {
    numbers.put(to, update.number());
    if (to != leader.id()) {
      leader.count("summary_updates", 1);
      leader.count("summary_bytes", update.bytes());
    }
    leader.send(to, update);
  }
}
