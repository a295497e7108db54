package org.troupe.strategies.internal.scheme.cpcache;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.troupe.api.Message;

/** CPCache's control messages. */
sealed interface CpcacheMessage extends Message {
  /** Edge router to designated node: one more request. */
  record Count(int name) implements CpcacheMessage {}

  /** Edge router to designated node: is this name popular? */
  record Ask(int name, long askedAt) implements CpcacheMessage {}

  /** The answer to an {@link Ask}. */
  record Verdict(int name, long askedAt, boolean popular) implements CpcacheMessage {}

  /** To every other designated node: how often have you counted this name? */
  record Query(long ticket, int name) implements CpcacheMessage {}

  /** The answer to a {@link Query}. */
  record Share(long ticket, int count) implements CpcacheMessage {}

  /** From an edge router whose verdicts are overdue, and straight back. */
  record Ping() implements CpcacheMessage {}

  /** A popularity table, for a standby. */
  record Table(long period, int[] names, int[] counts) implements CpcacheMessage {
    static Table of(long period, Int2IntOpenHashMap table) {
      return new Table(period, table.keySet().toIntArray(), table.values().toIntArray());
    }

    @Override
    public int bytes() {
      return 8 + 8 * names.length;
    }
  }
}
