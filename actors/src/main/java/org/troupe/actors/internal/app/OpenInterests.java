package org.troupe.actors.internal.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.common.Nanos;

/** A consumer's open Interests by token, and those in flight by when they time out. */
final class OpenInterests {
  private @Nullable OpenInterest[] byToken = new OpenInterest[2];

  /** From {@code size} on: the tokens that are free, the last one freed first. */
  private int[] tokens = {0, 1};

  private int size;

  // A linked list, because a new deadline is nearly always the latest.
  private @Nullable OpenInterest earliest;
  private @Nullable OpenInterest latest;

  /** Gives it a token, which is used again once it is removed. */
  void add(OpenInterest open) {
    if (size == tokens.length) {
      grow();
    }
    open.token = tokens[size++];
    byToken[open.token] = open;
  }

  private void grow() {
    byToken = Arrays.copyOf(byToken, 2 * size);
    tokens = IntStream.range(0, 2 * size).toArray();
  }

  @Nullable OpenInterest find(int token, int name) {
    OpenInterest open = byToken[token];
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
    byToken[open.token] = null;
    tokens[--size] = open.token;
  }

  /** Of equal deadlines, the one set first comes first. */
  void startTimer(OpenInterest open, long deadline) {
    open.deadline = deadline;
    OpenInterest before = latest;
    OpenInterest after = null;
    while (before != null && before.deadline > deadline) {
      after = before;
      before = before.earlier;
    }
    link(before, open);
    link(open, after);
  }

  void stopTimer(OpenInterest open) {
    if (open == earliest || open.earlier != null) {
      link(open.earlier, open.later);
      open.earlier = null;
      open.later = null;
    }
  }

  private void link(@Nullable OpenInterest before, @Nullable OpenInterest after) {
    if (before == null) {
      earliest = after;
    } else {
      before.later = after;
    }
    if (after == null) {
      latest = before;
    } else {
      after.earlier = before;
    }
  }

  long nextDeadline() {
    return earliest == null ? Nanos.NEVER : earliest.deadline;
  }

  OpenInterest nextToTimeOut() {
    return Objects.requireNonNull(earliest);
  }
}
