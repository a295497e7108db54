package org.troupe.actors.internal.forwarding;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.control.ControlPlane;
import org.troupe.actors.internal.forwarding.PitEntry.Joined;
import org.troupe.actors.internal.ndn.InterestKey;
import org.troupe.actors.internal.ndn.RealData;
import org.troupe.actors.internal.ndn.RealInterest;
import org.troupe.actors.internal.packet.ControlPacket;
import org.troupe.actors.internal.packet.DataPacket;
import org.troupe.actors.internal.packet.ForwardingHint;
import org.troupe.actors.internal.packet.InterestPacket;
import org.troupe.actors.internal.packet.NackPacket;
import org.troupe.actors.internal.packet.NackPacket.Reason;
import org.troupe.actors.internal.packet.ToRouter;
import org.troupe.actors.internal.routing.Routes;
import org.troupe.actors.internal.runtime.ControlEndpoint;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.actors.internal.runtime.Observation.PitEnd;
import org.troupe.actors.internal.runtime.Port;
import org.troupe.actors.internal.runtime.RouterPlan;
import org.troupe.actors.internal.runtime.RunContext;
import org.troupe.actors.internal.store.ContentStore;
import org.troupe.actors.internal.store.StoreCounters;
import org.troupe.api.Header;
import org.troupe.api.Interest;
import org.troupe.api.ReturnAddress;
import org.troupe.api.Strategy;
import org.troupe.monitoring.internal.counters.Count;
import org.troupe.monitoring.internal.counters.DropCause;
import org.troupe.monitoring.internal.counters.PacketKind;

/** NDN's forwarding pipeline. It owns correctness; the strategy only chooses. */
final class Forwarder extends ControlEndpoint {
  private static final Strategy NOT_YET_MADE = new Strategy() {};

  private final Pit pit = new Pit();
  private final ContentStore store;
  private final ControlPlane controlPlane;
  private Strategy strategy = NOT_YET_MADE;

  /** Null where there is one route and nothing to decide, which spares its tables. */
  private @Nullable Upstreams upstreams;

  Forwarder(
      int id,
      RunContext context,
      Port port,
      Routes routes,
      RouterPlan plan,
      StoreCounters counters) {
    super(id, context, port, routes);
    store = new ContentStore(this, plan, counters, name -> strategy.onEvicted(name));
    controlPlane = new ControlPlane(this, () -> strategy);
  }

  void start(RouterPlan plan) {
    if (plan.forwarding() != null) {
      upstreams = new Upstreams(this, plan.forwarding().apply(new RouterView(this, store)));
    }
    strategy = plan.deployment().strategy(new RouterView(this, store));
    if (store.exists()) {
      store.open(plan, strategy);
    }
  }

  void onInterest(InterestPacket interest) {
    setMeasured(interest.measured());
    if (upstreams != null && !upstreams.remember(interest)) {
      refuse(interest, DropCause.LOOP, Reason.DUPLICATE);
      return;
    }
    strategy.onInterest(interest);
    if (!store.exists() || !strategy.looksUp(interest)) {
      onStoreMiss(interest);
    } else if (interest.key() != null) {
      lookUpReal(interest, interest.key());
    } else if (store.lookUp(interest.name())) {
      Header header = strategy.onHit(interest);
      sendData(interest.face(), interest.header(), DataPacket.answering(interest, id, header));
    } else {
      onStoreMiss(interest);
    }
  }

  private void lookUpReal(InterestPacket interest, InterestKey key) {
    int stored = store.lookUp(interest.name(), key);
    if (stored == ContentStore.MISS) {
      onStoreMiss(interest);
      return;
    }
    RealData real = Objects.requireNonNull(store.realData(stored)).answering(key);
    Header header = strategy.onHit(interest.withName(stored));
    sendData(
        interest.face(),
        interest.header(),
        DataPacket.answering(interest, id, header).withReal(real));
  }

  void onStoreMiss(InterestPacket interest) {
    long expiry = now() + lifetimeOf(interest);
    PitEntry entry = findLive(interest.name(), interest.hint(), interest.key());
    if (entry != null) {
      onPending(entry, interest, expiry);
    } else if (pit.size() >= context.forwarding().pitLimit()) {
      refuse(interest, DropCause.PIT_FULL, Reason.CONGESTION);
    } else {
      entry = new PitEntry(this, interest, expiry);
      pit.add(entry);
      counts().add(Count.PIT_ENTRIES, 1);
      strategy.onMiss(entry);
    }
  }

  long lifetimeOf(InterestPacket interest) {
    RealInterest real = interest.real();
    return real == null ? context.forwarding().lifetime() : real.lifetime();
  }

  private void onPending(PitEntry entry, InterestPacket interest, long expiry) {
    if (interest.hops() > 1 && entry.isLoop(interest)) {
      refuse(interest, DropCause.LOOP, Reason.DUPLICATE);
    } else if (mustGoOn(entry, interest)) {
      entry.relead(interest, expiry);
      strategy.onMiss(entry);
    } else {
      entry.join(interest, expiry);
      if (upstreams != null) {
        // Suppression holds repeats back too, and an asker has one in-record.
        entry.stopWaiting(asker -> PitEntry.sameAsker(asker, interest) && !asker.equals(interest));
      }
      counts().add(Count.AGGREGATED, 1);
    }
  }

  private boolean mustGoOn(PitEntry entry, InterestPacket interest) {
    // An entry from before a change of routes may be waiting on the Interest that now comes.
    return entry.routes != routes()
        || entry.isOutlastedBy(interest)
        || (upstreams == null ? entry.isRepeat(interest) : upstreams.letsThrough(entry, interest));
  }

  /** Puts an entry before the scheme again, after its lead was refused and another took over. */
  void startOver(PitEntry entry) {
    entry.sent = null;
    entry.header = entry.lead.header();
    setMeasured(entry.leadMeasured);
    strategy.onMiss(entry);
  }

  /** Sends an entry's Interest towards a router, or to the source if that is not possible. */
  void sendOn(PitEntry entry, int target) {
    if (entry.closed) {
      return;
    }
    InterestPacket lead = entry.lead;
    boolean direct = target == Interest.NOT_STEERED || lead.hops() >= lead.mostRouters();
    int face = direct ? Routes.NO_FACE : routes().face(id, target);
    int heading = face == Routes.NO_FACE ? Interest.NOT_STEERED : target;
    if (upstreams != null) {
      upstreams.forward(entry, heading);
      return;
    }
    if (face == Routes.NO_FACE) {
      face = routes().face(id, lead.source());
    }
    if (face == Routes.NO_FACE) {
      drop(lead, DropCause.NO_ROUTE);
      nack(entry, asker -> true, Reason.NO_ROUTE);
      return;
    }
    if (direct && entry.runsOutBefore(face, Integer.MAX_VALUE)) {
      drop(lead, DropCause.HOP_LIMIT);
      return;
    }
    int hint = heading == lead.steeredTo() ? entry.hint : ForwardingHint.turn(entry.hint, heading);
    send(entry, face, hint, lead.nonce());
  }

  InterestPacket send(PitEntry entry, int face, int hint, long nonce) {
    InterestPacket lead = entry.lead;
    int steerings = lead.steerings() + (ForwardingHint.target(hint) == lead.steeredTo() ? 0 : 1);
    InterestPacket next =
        new InterestPacket(
            face,
            entry.hint,
            entry.name,
            lead.source(),
            hint,
            (short) steerings,
            nonce,
            lead.hops() + 1,
            lead.storesPassed() + stores(),
            lead.retransmission(),
            lead.measured(),
            entry.header,
            lead.real());
    int bytes = context.interestBytes(lead.real(), entry.header) + ForwardingHint.bytes(hint);
    if (upstreams != null) {
      upstreams.remember(next);
      // On a single path each leg is a steering, so the hint holds their count already.
      bytes += steerings == 0 ? 0 : Short.BYTES;
    }
    entry.upstream = face;
    port.send(face, next, PacketKind.INTEREST, bytes, lead.measured());
    if (entry.leadAddress != null && leavesNoTrail(entry, face)) {
      remove(entry);
    }
    return next;
  }

  /** A source answers on the face that it was asked on, so the entry before it stays. */
  private boolean leavesNoTrail(PitEntry entry, int face) {
    return context.network().isRouter(context.network().peer(face))
        && (entry.joined == null || entry.joined.isEmpty());
  }

  void onData(DataPacket data) {
    PitEntry entry = findLive(data.name(), data.token(), data.key());
    if (upstreams != null) {
      setMeasured(data.measured());
      upstreams.onData(entry, data);
    }
    if (entry == null) {
      drop(data, DropCause.UNSOLICITED);
    } else {
      satisfy(entry, data);
    }
  }

  void satisfy(PitEntry entry, DataPacket data) {
    setMeasured(data.measured());
    close(entry, PitEnd.SATISFIED);
    store.receive(data);
    ArrivingData arrival = new ArrivingData(data, entry, context.network().routers());
    strategy.onData(arrival);
    Header header = arrival.header();
    if (entry.leadExpiry > now()) {
      DataPacket next =
          data.passedOn(entry.leadFace ^ 1, entry.leadToken, entry.leadMeasured, stores(), header);
      sendData(entry.leadFace, entry.leadAddress, next);
    }
    if (entry.joined != null) {
      for (Joined other : entry.joined) {
        if (other.expiry() > now()) {
          InterestPacket asker = other.interest();
          DataPacket next =
              data.passedOn(asker.face() ^ 1, asker.token(), asker.measured(), stores(), header);
          sendData(asker.face(), asker.header(), next);
        }
      }
    }
    strategy.afterData(arrival);
  }

  void onTransit(DataPacket data) {
    store.receive(data);
    strategy.onTransit(data.name());
  }

  private void sendData(int cameOn, @Nullable Header askedWith, DataPacket data) {
    if (askedWith instanceof ReturnAddress address) {
      AddressedData.start(this, data, address);
    } else if (cameOn != InterestPacket.LOCAL) {
      int bytes = context.dataBytes(data);
      port.send(cameOn ^ 1, data, PacketKind.DATA, bytes, data.measured());
    }
  }

  void onNack(NackPacket nack) {
    setMeasured(nack.measured());
    PitEntry entry = findLive(nack.name(), nack.token(), nack.key());
    if (entry != null && upstreams == null && entry.lead.nonce() == nack.nonce()) {
      nack(entry, asker -> true, nack.reason());
    } else if (entry == null || upstreams == null || !upstreams.onNack(entry, nack)) {
      drop(nack, DropCause.UNSOLICITED);
    }
  }

  /** Refuses some of an entry's askers. The entry ends with the last of them. */
  void nack(PitEntry entry, Predicate<InterestPacket> which, Reason reason) {
    List<InterestPacket> refused = entry.askers().filter(which).toList();
    if (!entry.stopWaiting(which)) {
      close(entry, PitEnd.NACKED);
    }
    refused.forEach(asker -> sendNack(asker, reason));
  }

  void onFaceState(ToRouter.FaceState state) {
    if (upstreams != null) {
      upstreams.onFaceState(state.face(), state.up());
    }
  }

  @Override
  public int faceTowards(int router) {
    return upstreams == null
        ? routes().face(id, router)
        : upstreams.fib().nearerFace(routes(), router);
  }

  private void refuse(InterestPacket interest, DropCause cause, Reason reason) {
    drop(interest, cause);
    sendNack(interest, reason);
  }

  private void sendNack(InterestPacket asker, Reason reason) {
    if (asker.face() != InterestPacket.LOCAL) {
      NackPacket nack = NackPacket.refusing(asker, reason);
      int bytes = context.interestBytes(asker.real(), null);
      port.send(nack.face(), nack, PacketKind.NACK, bytes, nack.measured());
    }
  }

  void onWake() {
    pit.sweep(now()).forEach(entry -> close(entry, PitEnd.EXPIRED));
    controlPlane.expireQuestions();
    runTimers();
  }

  long nextAlarm() {
    return Math.min(pit.nextSweep(), Math.min(nextTimer(), controlPlane.nextDeadline()));
  }

  @Nullable PitEntry findLive(int name, int hint, @Nullable InterestKey key) {
    PitEntry entry = pit.find(name, hint, key);
    if (entry != null && entry.expiry <= now()) {
      close(entry, PitEnd.EXPIRED);
      return null;
    }
    return entry;
  }

  private void remove(PitEntry entry) {
    entry.closed = true;
    pit.remove(entry);
    counts().add(Count.PIT_ENTRIES, -1);
  }

  private void close(PitEntry entry, PitEnd end) {
    remove(entry);
    if (context.traced()) {
      reportClosed(entry, end);
    }
  }

  private void reportClosed(PitEntry entry, PitEnd end) {
    int[] downstream =
        entry
            .askers()
            .filter(asker -> asker.face() != InterestPacket.LOCAL)
            .mapToInt(asker -> asker.face() ^ 1)
            .toArray();
    long lastInterestAt = entry.expiry - context.forwarding().lifetime();
    port.report(
        new Observation.PitClosed(
            now(), id, entry.name, end, lastInterestAt, downstream, entry.upstream));
  }

  Pit pit() {
    return pit;
  }

  /** What this router adds to the count of stores that a packet has passed. */
  int stores() {
    return store.exists() ? 1 : 0;
  }

  ControlPlane controlPlane() {
    return controlPlane;
  }

  @Override
  protected void dispatch(ControlPacket packet) {
    controlPlane.originate(packet);
  }

  @Override
  protected long term() {
    return ControlPacket.NO_TERM;
  }

  ContentStore store() {
    return store;
  }
}
