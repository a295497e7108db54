package org.troupe.actors.internal.forwarding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.packet.InterestPacket;
import org.troupe.actors.internal.packet.NackPacket.Reason;
import org.troupe.actors.internal.routing.FibHop;
import org.troupe.scenarios.internal.common.Nanos;

/** Where a PIT entry's Interests went: the latest sending on each face. */
final class OutRecords {
  // NFD's suppression interval, which doubles with each further sending.
  private static final long FIRST_INTERVAL = 10 * Nanos.MILLISECOND;
  private static final long LONGEST_INTERVAL = 250 * Nanos.MILLISECOND;

  /**
   * One sending.
   *
   * @param interval for which it suppresses another on its face
   * @param nack why it was refused, if it was
   */
  record OutRecord(
      FibHop hop, InterestPacket interest, long sentAt, long interval, @Nullable Reason nack) {
    boolean isPending() {
      return nack == null;
    }

    /** Whether an asker is the very entry upstream that this sending went to wait on. */
    boolean waitsOn(InterestPacket asker) {
      return asker.face() == (hop.face() ^ 1) && asker.token() == interest.hint();
    }
  }

  private final List<OutRecord> records = new ArrayList<>(2);
  private long entryInterval = FIRST_INTERVAL;

  /** The nonce and the target of the Interest that the router last set about sending. */
  long nonce;

  int target;

  void forgetSentUpTo(long time) {
    records.removeIf(each -> each.sentAt() <= time);
  }

  @Nullable OutRecord on(int face) {
    for (OutRecord each : records) {
      if (each.hop().face() == face) {
        return each;
      }
    }
    return null;
  }

  void add(FibHop hop, InterestPacket interest, long now) {
    OutRecord earlier = on(hop.face());
    long interval = earlier == null ? FIRST_INTERVAL : doubled(earlier.interval());
    records.remove(earlier);
    records.add(new OutRecord(hop, interest, now, interval, null));
  }

  void refuse(OutRecord sent, Reason reason) {
    records.set(
        records.indexOf(sent),
        new OutRecord(sent.hop(), sent.interest(), sent.sentAt(), sent.interval(), reason));
  }

  /** Whether a sending, if there is one, was of the Interest that the router is now sending. */
  boolean isCurrent(@Nullable OutRecord sent) {
    return sent != null
        && sent.interest().nonce() == nonce
        && sent.interest().steeredTo() == target;
  }

  List<OutRecord> pending() {
    return records.stream().filter(OutRecord::isPending).toList();
  }

  /** The least severe of the Nacks; without any, there was no route. */
  Reason mildestNack() {
    return records.stream()
        .flatMap(each -> Stream.ofNullable(each.nack()))
        .min(Comparator.naturalOrder())
        .orElse(Reason.NO_ROUTE);
  }

  /** Whether the entry may send again by now. If so, the next wait is longer. */
  boolean passesSuppression(long now) {
    if (pending().isEmpty()) {
      return true;
    }
    if (now - records.get(records.size() - 1).sentAt() < entryInterval) {
      return false;
    }
    entryInterval = doubled(entryInterval);
    return true;
  }

  private static long doubled(long interval) {
    return Math.min(2 * interval, LONGEST_INTERVAL);
  }
}
