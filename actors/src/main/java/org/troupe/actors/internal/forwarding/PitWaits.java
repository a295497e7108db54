package org.troupe.actors.internal.forwarding;

import java.util.List;
import org.troupe.actors.internal.packet.InterestPacket;
import org.troupe.actors.internal.routing.Routes;
import org.troupe.actors.internal.runtime.Observation.PitWait;
import org.troupe.actors.internal.runtime.Observation.Sending;

/** Describes a PIT's in-records and out-records to whoever checks the run. */
final class PitWaits {
  private PitWaits() {}

  static List<PitWait> of(Pit pit, int hopLimit) {
    // At its hop limit an entry waits because its Interest was dropped.
    return pit.entries().stream()
        .filter(entry -> entry.hops() < hopLimit)
        .map(
            entry ->
                new PitWait(
                    entry.hint, entry.askers().map(PitWaits::sending).toList(), awaited(entry)))
        .toList();
  }

  private static List<Sending> awaited(PitEntry entry) {
    OutRecords sent = entry.sent;
    if (sent != null) {
      return sent.nonce == entry.lead.nonce()
          ? sent.pending().stream().map(each -> sending(each.interest())).toList()
          : List.of();
    }
    return entry.upstream == Routes.NO_FACE
        ? List.of()
        : List.of(new Sending(entry.upstream, entry.hint, entry.name, entry.lead.nonce()));
  }

  private static Sending sending(InterestPacket interest) {
    return new Sending(interest.face(), interest.token(), interest.name(), interest.nonce());
  }
}
