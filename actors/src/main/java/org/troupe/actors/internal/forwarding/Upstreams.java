package org.troupe.actors.internal.forwarding;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.forwarding.OutRecords.OutRecord;
import org.troupe.actors.internal.packet.DataPacket;
import org.troupe.actors.internal.packet.InterestPacket;
import org.troupe.actors.internal.packet.NackPacket;
import org.troupe.actors.internal.packet.NackPacket.Reason;
import org.troupe.actors.internal.routing.Fib;
import org.troupe.actors.internal.routing.Routes;
import org.troupe.api.ForwardingStrategy;
import org.troupe.api.ForwardingStrategy.Suppression;
import org.troupe.api.Interest;
import org.troupe.monitoring.internal.counters.Count;
import org.troupe.monitoring.internal.counters.DropCause;
import org.troupe.scenarios.internal.protocol.NextHopSpec;

/**
 * The pipeline's outgoing side on a router that has something to decide: it offers the FIB's next
 * hops to the forwarding strategy, and acts on their Nacks.
 */
final class Upstreams {
  private final Forwarder router;
  private final NextHopSpec spec;
  private final Fib fib;
  private final DeadNonceList deadNonces;
  private final ForwardingStrategy strategy;
  private final Suppression suppression;

  Upstreams(Forwarder router, ForwardingStrategy strategy) {
    this.router = router;
    this.strategy = strategy;
    suppression = strategy.suppression();
    spec = router.context.forwarding().nextHops();
    fib = new Fib(router.id, spec.count());
    deadNonces = new DeadNonceList(router.context.forwarding().lifetime());
  }

  Fib fib() {
    return fib;
  }

  /** Remembers an Interest that comes or goes, and returns whether it is new. */
  boolean remember(InterestPacket interest) {
    return deadNonces.add(interest, router.now());
  }

  /** Whether an Interest must go on although one for its name is pending. */
  boolean letsThrough(PitEntry entry, InterestPacket interest) {
    if (!spec.suppression() || entry.sent == null) {
      // With more of its hop limit left, it may get where the pending one does not.
      return entry.isRepeat(interest) || (spec.hasHopLimit() && interest.hops() < entry.hops());
    }
    return suppression != Suppression.PER_ENTRY || sentBy(entry).passesSuppression(router.now());
  }

  /** Has the strategy send an entry's Interest towards a router, or else to the source. */
  void forward(PitEntry entry, int target) {
    OutRecords sent = sentBy(entry);
    sent.nonce = entry.lead.nonce();
    sent.target = target;
    NextHopChoice choice = choice(entry);
    if (choice.nextHops().isEmpty()) {
      onNoWayLeft(entry);
      return;
    }
    strategy.forward(choice);
    if (choice.wasHeldBack()) {
      router.counts().add(Count.AGGREGATED, 1);
    }
  }

  void onData(@Nullable PitEntry entry, DataPacket data) {
    OutRecord answered =
        entry == null || entry.sent == null ? null : sentBy(entry).on(data.face() ^ 1);
    if (entry == null || answered == null) {
      strategy.onUnsolicitedData(data.name(), router.context.network().owner(data.face()));
      return;
    }
    entry.upstream = answered.hop().face();
    if (entry.joined != null) {
      // Data does not go back to the entry that it came from.
      entry.stopWaiting(answered::waitsOn);
    }
    strategy.onData(choice(entry), answered.hop());
  }

  /** Returns whether the Nack answers the latest sending on its face. */
  boolean onNack(PitEntry entry, NackPacket nack) {
    OutRecord refused = entry.sent == null ? null : sentBy(entry).on(nack.face() ^ 1);
    if (refused == null || !refused.isPending() || refused.interest().nonce() != nack.nonce()) {
      return false;
    }
    onRefusal(entry, refused, nack.reason());
    return true;
  }

  /** What was sent on a link that is down counts as refused for want of a route. */
  void onFaceState(int face, boolean up) {
    fib.setUp(face, up);
    if (up) {
      return;
    }
    for (PitEntry entry : router.pit().entries()) {
      OutRecord lost = entry.sent == null || entry.closed ? null : sentBy(entry).on(face);
      if (lost != null && lost.isPending() && entry.expiry > router.now()) {
        router.setMeasured(entry.leadMeasured);
        onRefusal(entry, lost, Reason.NO_ROUTE);
      }
    }
  }

  private void onRefusal(PitEntry entry, OutRecord refused, Reason reason) {
    OutRecords sent = sentBy(entry);
    sent.refuse(refused, reason);
    strategy.onNack(choice(entry), refused.hop());
    if (mayRetry(sent) && sent.pending().stream().noneMatch(sent::isCurrent)) {
      forward(entry, sent.target);
    } else {
      onNoWayLeft(entry);
    }
  }

  /** Searching on would only add to congestion. */
  private boolean mayRetry(OutRecords sent) {
    return spec.retry() && sent.mildestNack() != Reason.CONGESTION;
  }

  private void onNoWayLeft(PitEntry entry) {
    OutRecords sent = sentBy(entry);
    List<OutRecord> pending = sent.pending();
    Reason reason = sent.mildestNack();
    if (pending.size() == 1) {
      // If the one upstream left waits on this router too, neither would ever send its Nack.
      router.nack(entry, pending.get(0)::waitsOn, reason);
    } else if (pending.isEmpty()) {
      giveUp(entry, sent, reason);
    }
  }

  private void giveUp(PitEntry entry, OutRecords sent, Reason reason) {
    if (mayRetry(sent) && sent.target != Interest.NOT_STEERED && choice(entry).isSteeredHere()) {
      // The router that this one steered to is out of reach, but the source may not be.
      forward(entry, Interest.NOT_STEERED);
      return;
    }
    InterestPacket refused = entry.lead;
    if (reason == Reason.NO_ROUTE && entry.upstream == Routes.NO_FACE) {
      router.drop(refused, DropCause.NO_ROUTE);
    }
    if (!mayRetry(sent)) {
      router.nack(entry, asker -> true, reason);
      return;
    }
    // The others have nonces of their own, or may go by the face that this one came on.
    Predicate<InterestPacket> alike =
        asker ->
            asker.face() == refused.face()
                && (reason == Reason.NO_ROUTE || asker.token() == refused.token());
    // A consumer would send again at once after Duplicate, but the search has been thorough.
    router.nack(entry, alike, refused.hops() == 1 ? Reason.NO_ROUTE : reason);
    if (!entry.closed) {
      router.startOver(entry);
    }
  }

  private NextHopChoice choice(PitEntry entry) {
    return new NextHopChoice(router, fib, entry, sentBy(entry), suppression);
  }

  private OutRecords sentBy(PitEntry entry) {
    if (entry.sent == null) {
      entry.sent = new OutRecords();
    }
    entry.sent.forgetSentUpTo(router.now() - router.context.forwarding().lifetime());
    return entry.sent;
  }
}
