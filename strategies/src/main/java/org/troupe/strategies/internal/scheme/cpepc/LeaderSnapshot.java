package org.troupe.strategies.internal.scheme.cpepc;

import java.util.List;
import org.troupe.api.Message;

/** A leader's state, for its standby: the PTable, and what it knows of each member. */
record LeaderSnapshot(int[] names, float[] popularity, List<MemberState> members)
    implements Message {

  record MemberState(int router, int[] names, double average, int beta) {}

  @Override
  public int bytes() {
    return 8 * names.length + members.stream().mapToInt(each -> 16 + 4 * each.names().length).sum();
  }
}
