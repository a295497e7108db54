package org.troupe.actors.internal.app;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.common.Nanos;

/** A consumer's open Interests by token, and those in flight by when they time out. */
final class OpenInterests {
  private final List<@Nullable OpenInterest> byToken = new ArrayList<>(2);
  private final IntArrayList freeTokens = new IntArrayList(2);
  private final TreeSet<OpenInterest> byDeadline = new TreeSet<>(OpenInterests::earlierFirst);
  private long sendings;

  private static int earlierFirst(OpenInterest a, OpenInterest b) {
    return a.deadline == b.deadline
        ? Long.compare(a.numberAtConsumer, b.numberAtConsumer)
        : Long.compare(a.deadline, b.deadline);
  }

  /** Gives it a token, which is used again once it is removed. */
  void add(OpenInterest open) {
    if (freeTokens.isEmpty()) {
      open.token = byToken.size();
      byToken.add(open);
    } else {
      open.token = freeTokens.popInt();
      byToken.set(open.token, open);
    }
  }

  @Nullable OpenInterest find(int token, int name) {
    OpenInterest open = byToken.get(token);
    return open != null && open.name == name ? open : null;
  }

  List<OpenInterest> all() {
    List<OpenInterest> all = new ArrayList<>();
    for (OpenInterest open : byToken) {
      if (open != null) {
        all.add(open);
      }
    }
    return all;
  }

  void remove(OpenInterest open) {
    stopTimer(open);
    byToken.set(open.token, null);
    freeTokens.push(open.token);
  }

  void startTimer(OpenInterest open, long deadline) {
    open.deadline = deadline;
    open.numberAtConsumer = sendings++;
    byDeadline.add(open);
  }

  void stopTimer(OpenInterest open) {
    byDeadline.remove(open);
  }

  long nextDeadline() {
    return byDeadline.isEmpty() ? Nanos.NEVER : byDeadline.first().deadline;
  }

  OpenInterest nextToTimeOut() {
    return byDeadline.first();
  }
}
