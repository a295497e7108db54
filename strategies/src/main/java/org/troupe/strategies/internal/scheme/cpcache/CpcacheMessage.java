package org.troupe.strategies.internal.scheme.cpcache;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import org.troupe.api.Message;

/** CPCache's control messages. */
sealed interface CpcacheMessage extends Message {
  /** Edge router to designated node: one more request. */
  record Count(int name) implements CpcacheMessage {
    @Override
    public int bytes() {
      return 4;
    }
  }

  /** Edge router to designated node: is this name popular? */
  record Ask(int name, long askedAt) implements CpcacheMessage {
    @Override
    public int bytes() {
      return 12;
    }
  }

  /** The answer to an {@link Ask}. */
  record Verdict(int name, long askedAt, boolean popular) implements CpcacheMessage {
    @Override
    public int bytes() {
      return 13;
    }
  }

  /** To every other designated node: how often have you counted this name? */
  record Query(long ticket, int name) implements CpcacheMessage {
    @Override
    public int bytes() {
      return 12;
    }
  }

  /** The answer to a {@link Query}. */
  record Share(long ticket, long count) implements CpcacheMessage {
    @Override
    public int bytes() {
      return 16;
    }
  }

  /** From an edge router whose verdicts are overdue, and straight back. */
  record Ping() implements CpcacheMessage {
    @Override
    public int bytes() {
      return 0;
    }
  }

  /** A popularity table, for a standby. */
  record Table(long period, int[] names, long[] counts) implements CpcacheMessage {
    static Table of(long period, Int2LongOpenHashMap table) {
      return new Table(period, table.keySet().toIntArray(), table.values().toLongArray());
    }

    @Override
    public int bytes() {
      return 8 + 12 * names.length;
    }
  }
}
