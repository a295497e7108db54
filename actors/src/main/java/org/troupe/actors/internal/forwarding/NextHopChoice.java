package org.troupe.actors.internal.forwarding;

import java.util.ArrayList;
import java.util.List;
import org.troupe.actors.internal.forwarding.OutRecords.OutRecord;
import org.troupe.actors.internal.packet.ForwardingHint;
import org.troupe.actors.internal.routing.Fib;
import org.troupe.actors.internal.routing.FibHop;
import org.troupe.api.ForwardingStrategy.Suppression;
import org.troupe.api.Interest;
import org.troupe.api.NextHop;
import org.troupe.api.OutgoingInterest;
import org.troupe.monitoring.internal.counters.DropCause;
import org.troupe.scenarios.internal.protocol.NextHopSpec;

/** A PIT entry's Interest and the next hops open to it, as the forwarding strategy sees them. */
final class NextHopChoice implements OutgoingInterest {
  private final Forwarder router;
  private final Fib fib;
  private final PitEntry entry;
  private final OutRecords sent;
  private final NextHopSpec spec;
  private final boolean suppressesPerUpstream;
  private boolean suppressed;
  private boolean sentAny;

  NextHopChoice(
      Forwarder router, Fib fib, PitEntry entry, OutRecords sent, Suppression suppression) {
    this.router = router;
    this.fib = fib;
    this.entry = entry;
    this.sent = sent;
    spec = router.context.forwarding().nextHops();
    suppressesPerUpstream = spec.suppression() && suppression == Suppression.PER_UPSTREAM;
  }

  @Override
  public int name() {
    return entry.name;
  }

  @Override
  public int destination() {
    return sent.target == Interest.NOT_STEERED ? entry.source() : sent.target;
  }

  @Override
  public List<NextHop> nextHops() {
    List<NextHop> open = new ArrayList<>();
    for (FibHop hop : fib.nextHops(router.routes(), destination())) {
      if (isOpen(hop)) {
        open.add(hop);
      }
    }
    return open;
  }

  private boolean isOpen(FibHop hop) {
    // A scheme may steer an Interest back the way it came, and a gateway is consumer and source.
    boolean goesBack =
        hop.face() == (entry.leadFace ^ 1)
            && !isSteeredHere()
            && !router.context.network().isGateway(hop.neighbour());
    return fib.isUp(hop.face())
        && !goesBack
        && !sent.isCurrent(sent.on(hop.face()))
        && (hop.nearer() || ForwardingHint.hasSpareLegs(entry.hint));
  }

  @Override
  public long lastSentTo(NextHop hop) {
    OutRecord earlier = sent.on(own(hop).face());
    return earlier == null ? NOT_SENT : earlier.sentAt();
  }

  @Override
  public boolean send(NextHop hop) {
    return send(own(hop), sent.nonce);
  }

  @Override
  public boolean probe(NextHop hop) {
    return send(own(hop), router.random().nextLong());
  }

  private boolean send(FibHop hop, long nonce) {
    if (entry.closed || !isOpen(hop) || isSuppressed(hop)) {
      return false;
    }
    if (entry.runsOutBefore(hop.face(), spec.hopLimit())) {
      router.drop(entry.lead, DropCause.HOP_LIMIT);
      return false;
    }
    sent.add(hop, router.send(entry, hop.face(), hintTowards(hop), nonce), router.now());
    sentAny = true;
    return true;
  }

  private boolean isSuppressed(FibHop hop) {
    OutRecord earlier = suppressesPerUpstream ? sent.on(hop.face()) : null;
    boolean tooSoon = earlier != null && router.now() - earlier.sentAt() < earlier.interval();
    suppressed |= tooSoon;
    return tooSoon;
  }

  /**
   * A hop that leads no nearer starts a new leg, so that entries never wait on each other. NFD has
   * no legs, so under its rules a direct Interest stays direct, and a retransmission ends the wait.
   */
  private int hintTowards(FibHop hop) {
    boolean asInNfd = spec.suppression() && entry.hint == ForwardingHint.DIRECT;
    return isSteeredHere() || !(hop.nearer() || asInNfd)
        ? ForwardingHint.turn(entry.hint, sent.target)
        : entry.hint;
  }

  boolean isSteeredHere() {
    return sent.target != entry.steeredTo();
  }

  /** Whether suppression kept the Interest from every next hop that the strategy chose. */
  boolean wasHeldBack() {
    return suppressed && !sentAny;
  }

  private FibHop own(NextHop hop) {
    if (hop instanceof FibHop ranked
        && router.context.network().owner(ranked.face()) == router.id) {
      return ranked;
    }
    throw new IllegalArgumentException(hop + " is not one of this router's next hops");
  }
}
