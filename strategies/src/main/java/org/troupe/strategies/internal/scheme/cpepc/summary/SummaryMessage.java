package org.troupe.strategies.internal.scheme.cpepc.summary;

import java.util.List;
import org.troupe.api.Message;

/** The messages that keep a member's summary up to date. */
public sealed interface SummaryMessage extends Message {
  /**
   * To a member: the other members' stores that have changed.
   *
   * @param number counts those sent to this member, so that it notices a loss
   * @param whole whether it replaces all that the member knew
   */
  record Update(int number, boolean whole, List<StoreSummary> stores) implements SummaryMessage {
    @Override
    public int bytes() {
      int bytes = 5;
      for (StoreSummary store : stores) {
        bytes += store.bytes();
      }
      return bytes;
    }
  }

  /** To the leader: an Update was lost, so send a whole one. */
  record Resend() implements SummaryMessage {
    @Override
    public int bytes() {
      return 1;
    }
  }
}
