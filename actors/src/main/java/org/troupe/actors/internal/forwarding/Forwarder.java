package org.troupe.actors.internal.forwarding;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.control.ControlPlane;
import org.troupe.actors.internal.forwarding.PitEntry.Joined;
import org.troupe.actors.internal.packet.ControlPacket;
import org.troupe.actors.internal.packet.DataPacket;
import org.troupe.actors.internal.packet.ForwardingHint;
import org.troupe.actors.internal.packet.InterestPacket;
import org.troupe.actors.internal.packet.NackPacket;
import org.troupe.actors.internal.packet.NackPacket.Reason;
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
    strategy = plan.deployment().strategy(new RouterView(this, store));
    if (store.exists()) {
      store.open(plan, strategy.policy());
    }
  }

  void onInterest(InterestPacket interest) {
    setMeasured(interest.measured());
    strategy.onInterest(interest);
    if (store.exists() && strategy.looksUp(interest) && store.lookUp(interest.name())) {
      Header header = strategy.onHit(interest);
      sendData(interest.face(), DataPacket.answering(interest, id, header));
    } else {
      onStoreMiss(interest);
    }
  }

  void onStoreMiss(InterestPacket interest) {
    long expiry = now() + context.forwarding().lifetime();
    PitEntry entry = findLive(interest.name(), interest.hint());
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

  private void onPending(PitEntry entry, InterestPacket interest, long expiry) {
    boolean fromRouter = interest.hops() > 1;
    if (fromRouter && entry.isLoop(interest)) {
      refuse(interest, DropCause.LOOP, Reason.DUPLICATE);
    } else if (interest.retransmission()
        // An entry from before a change of routes may be waiting on the Interest that now comes.
        || entry.routes != routes()
        || (fromRouter && entry.hasAsker(interest))) {
      entry.relead(interest, expiry);
      strategy.onMiss(entry);
    } else {
      entry.join(interest, expiry);
      counts().add(Count.AGGREGATED, 1);
    }
  }

  /** Sends an entry's Interest towards a router, or to the source if that is not possible. */
  void sendOn(PitEntry entry, int target) {
    if (entry.closed) {
      return;
    }
    InterestPacket lead = entry.lead;
    int face = target == Interest.NOT_STEERED ? Routes.NO_FACE : routes().face(id, target);
    int heading = face == Routes.NO_FACE ? Interest.NOT_STEERED : target;
    if (face == Routes.NO_FACE) {
      face = routes().face(id, lead.source());
    }
    if (face == Routes.NO_FACE) {
      drop(lead, DropCause.NO_ROUTE);
      nackAll(entry, Reason.NO_ROUTE);
      return;
    }
    entry.upstream = face;
    InterestPacket next =
        new InterestPacket(
            face,
            entry.hint,
            entry.name,
            lead.source(),
            heading == lead.steeredTo() ? entry.hint : ForwardingHint.turn(entry.hint, heading),
            lead.nonce(),
            lead.hops() + 1,
            lead.storesPassed() + stores(),
            lead.retransmission(),
            lead.measured(),
            entry.header);
    int bytes = context.interestBytes(entry.header) + ForwardingHint.bytes(next.hint());
    port.send(face, next, PacketKind.INTEREST, bytes, lead.measured());
  }

  void onData(DataPacket data) {
    PitEntry entry = findLive(data.name(), data.token());
    if (entry == null) {
      drop(data, DropCause.UNSOLICITED);
    } else {
      satisfy(entry, data);
    }
  }

  void satisfy(PitEntry entry, DataPacket data) {
    setMeasured(data.measured());
    close(entry, PitEnd.SATISFIED);
    ArrivingData arrival = new ArrivingData(data, entry, context.network().routers());
    strategy.onData(arrival);
    Header header = arrival.header();
    if (entry.leadExpiry > now()) {
      passOn(entry.leadFace, entry.leadToken, entry.leadMeasured, data, header);
    }
    if (entry.joined != null) {
      for (Joined other : entry.joined) {
        if (other.expiry() > now()) {
          InterestPacket asker = other.interest();
          passOn(asker.face(), asker.token(), asker.measured(), data, header);
        }
      }
    }
    strategy.afterData(arrival);
  }

  private void passOn(
      int cameOn, int token, boolean measured, DataPacket data, @Nullable Header header) {
    sendData(cameOn, data.passedOn(token, measured, stores(), header));
  }

  private void sendData(int cameOn, DataPacket data) {
    if (cameOn != InterestPacket.LOCAL) {
      int bytes = context.dataBytes(data.name(), data.header());
      port.send(cameOn ^ 1, data, PacketKind.DATA, bytes, data.measured());
    }
  }

  void onNack(NackPacket nack) {
    setMeasured(nack.measured());
    PitEntry entry = findLive(nack.name(), nack.token());
    if (entry == null || entry.lead.nonce() != nack.nonce()) {
      drop(nack, DropCause.UNSOLICITED);
    } else {
      nackAll(entry, nack.reason());
    }
  }

  private void nackAll(PitEntry entry, Reason reason) {
    close(entry, PitEnd.NACKED);
    waiting(entry).forEach(asker -> sendNack(asker, reason));
  }

  private void refuse(InterestPacket interest, DropCause cause, Reason reason) {
    drop(interest, cause);
    sendNack(interest, reason);
  }

  private void sendNack(InterestPacket asker, Reason reason) {
    if (asker.face() != InterestPacket.LOCAL) {
      NackPacket nack =
          new NackPacket(asker.token(), asker.name(), asker.nonce(), reason, asker.measured());
      port.send(
          asker.face() ^ 1, nack, PacketKind.NACK, context.interestBytes(null), nack.measured());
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

  private @Nullable PitEntry findLive(int name, int hint) {
    PitEntry entry = pit.find(name, hint);
    if (entry != null && entry.expiry <= now()) {
      close(entry, PitEnd.EXPIRED);
      return null;
    }
    return entry;
  }

  private void close(PitEntry entry, PitEnd end) {
    entry.closed = true;
    pit.remove(entry);
    counts().add(Count.PIT_ENTRIES, -1);
    if (context.traced()) {
      reportClosed(entry, end);
    }
  }

  private void reportClosed(PitEntry entry, PitEnd end) {
    int[] downstream =
        waiting(entry)
            .filter(asker -> asker.face() != InterestPacket.LOCAL)
            .mapToInt(asker -> asker.face() ^ 1)
            .toArray();
    long lastInterestAt = entry.expiry - context.forwarding().lifetime();
    port.report(
        new Observation.PitClosed(
            now(), id, entry.name, end, lastInterestAt, downstream, entry.upstream));
  }

  private static Stream<InterestPacket> waiting(PitEntry entry) {
    List<Joined> joined = entry.joined == null ? List.of() : entry.joined;
    return Stream.concat(Stream.of(entry.lead), joined.stream().map(Joined::interest));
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
