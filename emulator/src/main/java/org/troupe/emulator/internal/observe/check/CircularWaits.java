package org.troupe.emulator.internal.observe.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.troupe.actors.internal.packet.ForwardingHint;
import org.troupe.actors.internal.runtime.Observation.PitWait;
import org.troupe.actors.internal.runtime.Observation.RouterState;
import org.troupe.actors.internal.runtime.Observation.Sending;
import org.troupe.actors.internal.runtime.RunContext;
import org.troupe.emulator.internal.failure.RunFailure;

/**
 * Holds that no PIT entries wait only on each other. An entry has a way out if one of its Interests
 * is on a link, lost, answered or yet to be sent, or waits at an entry that has a way out.
 */
record CircularWaits(RunContext context, Breaches breaches) {
  private record Entry(RouterState router, PitWait pit) {}

  /** Takes all routers, as they stand at one moment. */
  void check(List<RouterState> routers) {
    Map<Sending, Entry> waitingAt = new HashMap<>();
    List<Entry> stuck = new ArrayList<>();
    for (RouterState router : routers) {
      for (PitWait pit : router.waits()) {
        if (!pit.awaited().isEmpty() && !mayWaitInACircle(pit)) {
          Entry entry = new Entry(router, pit);
          stuck.add(entry);
          pit.askers().forEach(asker -> waitingAt.put(asker, entry));
        }
      }
    }
    for (int before = -1; stuck.size() != before; ) {
      before = stuck.size();
      stuck.removeIf(entry -> isFreed(entry, waitingAt));
    }
    if (!stuck.isEmpty()) {
      throw describe(stuck.get(0), waitingAt);
    }
  }

  /** NFD's rules allow it, and end it with the next retransmission. */
  private boolean mayWaitInACircle(PitWait pit) {
    return context.forwarding().nextHops().suppression() && pit.hint() == ForwardingHint.DIRECT;
  }

  private static boolean isFreed(Entry entry, Map<Sending, Entry> waitingAt) {
    boolean free = !entry.pit().awaited().stream().allMatch(waitingAt::containsKey);
    if (free) {
      entry.pit().askers().forEach(waitingAt::remove);
    }
    return free;
  }

  private RunFailure describe(Entry first, Map<Sending, Entry> waitingAt) {
    List<Entry> path = new ArrayList<>();
    Entry at = first;
    while (!path.contains(at)) {
      path.add(at);
      at = Objects.requireNonNull(waitingAt.get(at.pit().awaited().get(0)));
    }
    List<String> circle =
        path.stream()
            .skip(path.indexOf(at))
            .map(entry -> context.network().id(entry.router().node()))
            .toList();
    String name = context.catalog().label(at.pit().awaited().get(0).name());
    return breaches.at(
        at.router().time(),
        at.router().node(),
        "the PIT entries for %s on %s wait on each other"
            .formatted(name, String.join(", ", circle)));
  }
}
