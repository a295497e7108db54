package org.troupe.strategies.internal.scheme.cpepc;

import org.jspecify.annotations.Nullable;
import org.troupe.api.Message;

/**
 * CPePC's control messages.
 *
 * <p>The fields {@code serial}, {@code seen} and {@code checksum} are not in the paper. With them a
 * leader notices lost messages without sending any of its own; see {@link CacheDirectory}.
 */
sealed interface CpepcMessage extends Message {

  /** To the leader: where in the community is this name? */
  record Search(int name, int seen, int checksum) implements CpepcMessage {
    @Override
    public int bytes() {
      return 12;
    }
  }

  /** A reply to Search: this member holds it. */
  record Holder(int member, int serial) implements CpepcMessage {}

  /** A reply to Search: nobody here holds it. */
  record NoData(int serial) implements CpepcMessage {
    @Override
    public int bytes() {
      return 4;
    }
  }

  /**
   * To the leader: Data that this router lacks has passed it.
   *
   * @param atEntry whether this is the request's entry router, whose Offer is the one tested
   * @param at when the Data passed
   * @param upstream the members that it passed before, if the leader needs them
   */
  record Offer(
      int name, boolean atEntry, long at, @Nullable PassedRouters upstream, int seen, int checksum)
      implements CpepcMessage {
    @Override
    public int bytes() {
      return 21 + (upstream == null ? 0 : upstream.bytes());
    }
  }

  /** To a member: keep the Data that passed you at this time. */
  record Store(int name, long at, int serial) implements CpepcMessage {
    @Override
    public int bytes() {
      return 16;
    }
  }

  /** An Offer or Store together with the object that it is about. */
  record WithContent(CpepcMessage message, int bytes) implements CpepcMessage {}

  /** To the leader: this name has left the store, or was not taken in. */
  record Evicted(int name) implements CpepcMessage {
    @Override
    public int bytes() {
      return 4;
    }
  }

  /** To a member: the directory disagrees with your checksum, so send an Inventory. */
  record Recount(int serial) implements CpepcMessage {
    @Override
    public int bytes() {
      return 4;
    }
  }

  /** To the leader: everything that this router holds. */
  record Inventory(int[] names, int seen) implements CpepcMessage {
    @Override
    public int bytes() {
      return 4 + 4 * names.length;
    }
  }

  /** To the other leaders: Lf of each name that was searched for in a period. */
  record Table(long period, int[] names, int[] counts) implements CpepcMessage {
    @Override
    public int bytes() {
      return 8 + 8 * names.length;
    }
  }

  /** To a period's collector: add this to the other leaders' tables. */
  record ToCollect(Table table) implements CpepcMessage {
    @Override
    public int bytes() {
      return table.bytes();
    }
  }

  /** To the leader, in place of Searches: how often each name was looked up in the summary. */
  record Searched(int[] names, int[] counts, int seen, int checksum) implements CpepcMessage {
    @Override
    public int bytes() {
      return 8 + 8 * names.length;
    }
  }

  /** The reply to Searched, with the number of the summary's last Update. */
  record Receipt(int serial, int update) implements CpepcMessage {}
}
