package org.troupe.actors.internal.forwarding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.ndn.RealInterest;
import org.troupe.actors.internal.packet.InterestPacket;
import org.troupe.actors.internal.routing.Routes;
import org.troupe.api.Header;
import org.troupe.api.Message;
import org.troupe.api.Pending;
import org.troupe.api.ReturnAddress;
import org.troupe.scenarios.internal.topology.model.Network;

/** The Interests for one name and hint that wait at a router: one sent on, others joined. */
final class PitEntry implements Pending {
  /** An Interest that waits without having been sent on. */
  record Joined(InterestPacket interest, long expiry) {}

  private final Forwarder router;
  final int name;
  final int hint;

  /** The Interest that the strategy sends on, and when it expires. */
  InterestPacket lead;

  long leadExpiry;

  // Copied from the lead, which has left the processor's cache by the time the Data comes.
  int leadFace;
  int leadToken;
  boolean leadMeasured;
  @Nullable ReturnAddress leadAddress;

  /** In its chain of the {@link Pit}. */
  @Nullable PitEntry next;

  /** When the last of its Interests expires. */
  long expiry;

  /** The routes under which the lead came. */
  Routes routes;

  @Nullable List<Joined> joined;
  @Nullable Header header;

  /** The face on which it last sent, or on which its Data came. */
  int upstream = Routes.NO_FACE;

  /** Null until {@link Upstreams} has been asked to send it on. */
  @Nullable OutRecords sent;

  boolean marked;
  boolean closed;

  PitEntry(Forwarder router, InterestPacket interest, long expiry) {
    this.router = router;
    name = interest.name();
    hint = interest.hint();
    lead = interest;
    startWith(interest, expiry);
  }

  private void startWith(InterestPacket interest, long itsExpiry) {
    setLead(interest, itsExpiry);
    // An application chooses its lifetimes, so an Interest that has joined may outlast this one.
    expiry = Math.max(expiry, itsExpiry);
    header = interest.header();
    routes = router.routes();
  }

  private void setLead(InterestPacket interest, long itsExpiry) {
    lead = interest;
    leadFace = interest.face();
    leadToken = interest.token();
    leadMeasured = interest.measured();
    leadAddress = interest.header() instanceof ReturnAddress address ? address : null;
    leadExpiry = itsExpiry;
  }

  /** Whether this very Interest has been here before, on another face. */
  boolean isLoop(InterestPacket interest) {
    if (isEcho(lead, interest)) {
      return true;
    }
    if (joined != null) {
      for (Joined other : joined) {
        if (isEcho(other.interest(), interest)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isEcho(InterestPacket earlier, InterestPacket interest) {
    return earlier.nonce() == interest.nonce()
        && earlier.steerings() == interest.steerings()
        && earlier.face() != interest.face();
  }

  void join(InterestPacket interest, long itsExpiry) {
    if (joined == null) {
      joined = new ArrayList<>(2);
    }
    joined.add(new Joined(interest, itsExpiry));
    expiry = Math.max(expiry, itsExpiry);
  }

  /** Puts an Interest in the lead. It replaces any earlier sending by the same asker. */
  void relead(InterestPacket interest, long itsExpiry) {
    join(lead, leadExpiry);
    if (joined != null) {
      long now = router.now();
      joined.removeIf(other -> other.expiry() <= now || sameAsker(other.interest(), interest));
    }
    startWith(interest, itsExpiry);
  }

  /** The in-records, the lead first. */
  Stream<InterestPacket> askers() {
    Stream<Joined> others = joined == null ? Stream.empty() : joined.stream();
    return Stream.concat(Stream.of(lead), others.map(Joined::interest));
  }

  /**
   * Takes some askers off the entry. If the lead is one, the earliest of the others replaces it.
   *
   * @return false, with all left in place, if no unexpired asker would remain
   */
  boolean stopWaiting(Predicate<InterestPacket> which) {
    List<Joined> staying = new ArrayList<>(joined == null ? List.of() : joined);
    staying.add(0, new Joined(lead, leadExpiry));
    staying.removeIf(each -> each.expiry() <= router.now() || which.test(each.interest()));
    if (staying.isEmpty()) {
      return false;
    }
    Joined first = staying.remove(0);
    setLead(first.interest(), first.expiry());
    joined = staying;
    return true;
  }

  /** Whether its sender has given up on an earlier Interest: it timed out, or lost its entry. */
  boolean isRepeat(InterestPacket interest) {
    return interest.retransmission() || (interest.hops() > 1 && hasAsker(interest));
  }

  /** Whether an application's Interest can wait longer or go further than the one that was sent. */
  boolean isOutlastedBy(InterestPacket interest) {
    RealInterest sent = lead.real();
    if (sent == null && interest.real() == null) {
      return false;
    }
    return router.lifetimeOf(interest) > router.lifetimeOf(lead)
        || (sent != null
            && sent.mostRouters() != Integer.MAX_VALUE
            && interest.mostRouters() - interest.hops() > sent.mostRouters() - lead.hops());
  }

  /** Whether a face leads to one router more than its own hop limit, or the given one, allows. */
  boolean runsOutBefore(int face, int hopLimit) {
    Network network = router.context.network();
    return lead.hops() >= Math.min(hopLimit, lead.mostRouters())
        && network.isRouter(network.peer(face));
  }

  private boolean hasAsker(InterestPacket interest) {
    if (sameAsker(lead, interest)) {
      return true;
    }
    if (joined != null) {
      for (Joined other : joined) {
        if (sameAsker(other.interest(), interest)) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean sameAsker(InterestPacket one, InterestPacket other) {
    return one.face() == other.face()
        && one.token() == other.token()
        && returnTo(one) == returnTo(other);
  }

  /** Interests that leave no trail share face and token, and differ only in this. */
  private static int returnTo(InterestPacket interest) {
    return interest.header() instanceof ReturnAddress address
        ? address.router()
        : ReturnAddress.NOBODY;
  }

  @Override
  public int name() {
    return name;
  }

  @Override
  public int source() {
    return lead.source();
  }

  @Override
  public int hops() {
    return lead.hops();
  }

  @Override
  public int storesPassed() {
    return lead.storesPassed();
  }

  @Override
  public int steeredTo() {
    return lead.steeredTo();
  }

  @Override
  public @Nullable Header header() {
    return header;
  }

  @Override
  public void setHeader(@Nullable Header header) {
    // Without its return address, the Data of an Interest that left no trail would be lost.
    if (leadAddress == null || header instanceof ReturnAddress) {
      this.header = header;
    }
  }

  @Override
  public void mark() {
    marked = true;
  }

  @Override
  public void forward() {
    router.sendOn(this, steeredTo());
  }

  @Override
  public void steer(int target) {
    router.sendOn(this, router.requireRouter(target));
  }

  @Override
  public void askLeader(Message question, Consumer<Message> onAnswer, Runnable onSilence) {
    router.controlPlane().ask(question, this, onAnswer, onSilence);
  }
}
