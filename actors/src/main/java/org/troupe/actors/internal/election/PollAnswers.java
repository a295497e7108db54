package org.troupe.actors.internal.election;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.packet.ControlPayload.Status;

/** The answers to one member's poll. */
final class PollAnswers {
  static final int NOBODY = -1;

  final int number;
  final long openedAt;
  private final List<Integer> members;
  private final @Nullable Status[] byRank;
  private int answers;
  int rounds;

  PollAnswers(int number, long openedAt, List<Integer> members) {
    this.number = number;
    this.openedAt = openedAt;
    this.members = members;
    byRank = new Status[members.size()];
  }

  void add(int rank, Status status) {
    if (byRank[rank] == null) {
      answers++;
    }
    byRank[rank] = status;
  }

  boolean hasAnswered(int rank) {
    return byRank[rank] != null;
  }

  boolean isComplete() {
    return answers == byRank.length;
  }

  long latestTerm(long own) {
    long latest = own;
    for (Status status : byRank) {
      latest = status == null ? latest : Math.max(latest, status.term());
    }
    return latest;
  }

  /** A leader that still runs, under however old a term; else the best that could; or nobody. */
  int choice() {
    int best = NOBODY;
    for (int rank = 0; rank < byRank.length; rank++) {
      Status status = byRank[rank];
      if (status != null && status.leading()) {
        return members.get(rank);
      } else if (status != null && status.eligible() && best == NOBODY) {
        best = members.get(rank);
      }
    }
    return best;
  }
}
