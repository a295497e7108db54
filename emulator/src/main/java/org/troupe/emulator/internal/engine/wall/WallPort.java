package org.troupe.emulator.internal.engine.wall;

import java.util.stream.IntStream;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.packet.Handover;
import org.troupe.actors.internal.packet.Packet;
import org.troupe.actors.internal.packet.Signal;
import org.troupe.actors.internal.runtime.ActorFailure;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.emulator.internal.engine.common.ActorFactory;
import org.troupe.emulator.internal.engine.common.LinkStates;
import org.troupe.emulator.internal.engine.common.LinkedPort;
import org.troupe.monitoring.internal.counters.Count;
import org.troupe.monitoring.internal.counters.DropCause;
import org.troupe.monitoring.internal.counters.Tally;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.topology.model.Network;

/** One actor's port under the wall clock. Its time stands still while a message is handled. */
final class WallPort extends LinkedPort {
  private final DeliveryTracker tracker;
  private final WallClock clock;
  private final RemoteNodes remote;

  /** On a link with a queue, a packet that skipped the timer could overtake one that did not. */
  private final boolean hasQueues;

  private ThreadCounters counters;
  private long now;
  private long latest;
  private long alarm = Nanos.NEVER;

  /** The alarm that the timer holds. It is left there when the real one moves later. */
  private long scheduledAlarm = Nanos.NEVER;

  WallPort(
      int actor,
      ActorFactory factory,
      LinkStates links,
      DeliveryTracker tracker,
      WallClock clock,
      RemoteNodes remote) {
    super(actor, factory, links);
    this.tracker = tracker;
    this.clock = clock;
    this.remote = remote;
    Network network = factory.plan().network();
    int node = factory.nodeOf(actor);

    hasQueues =
        IntStream.range(0, network.degree(node))
            .anyMatch(index -> network.linkOf(network.face(node, index)).bitsPerSecond() > 0);
    counters = tracker.ownCounters();
  }

  /** Sets the time for a delivery, and returns whether the actor should get it. */
  boolean admit(Delivery delivery) {
    long real = clock.now();
    counters = tracker.ownCounters();
    latest = delivery.latest();
    now = Math.max(now, Math.max(delivery.due(), Math.min(real, latest)));
    if (delivery.event() == Signal.WAKE && !isAlarmDue(delivery.due())) {
      return false;
    }
    if (delivery.timed()) {
      counters.lateness().record(clock.realSpan(real - delivery.due()));
    }
    if (delivery.event() != Signal.INSPECT) {
      tally().counts(false).add(Count.EVENTS, 1);
    }
    if (delivery.crossesLink()) {
      tally().counts(false).add(Count.RECEIVED, 1);
      if (traced) {
        report(new Observation.Received(now, actor, (Packet) delivery.event()));
      }
    }
    return true;
  }

  private boolean isAlarmDue(long due) {
    if (due == scheduledAlarm) {
      scheduledAlarm = Nanos.NEVER;
    }
    boolean isDue = alarm <= now;
    wakeAt(isDue ? Nanos.NEVER : alarm);
    return isDue;
  }

  /** Accounts for a packet that an outage caught on its way here. No actor may be running. */
  void lose(Packet packet, DropCause cause, long time) {
    now = Math.max(now, time);
    loseIncoming(packet, cause);
  }

  @Override
  public long now() {
    return now;
  }

  @Override
  protected void deliver(long arrival, int node, Packet packet) {
    if (!remote.isLocal(node)) {
      remote.send(arrival, actor, node, packet);
    } else if (arrival == now && !hasQueues) {
      sendNow(actor, node, packet);
    } else {
      tracker.schedule(Delivery.at(arrival, actor, node, packet));
    }
  }

  @Override
  public void handOver(long arrival, int node, Handover consumer) {
    if (remote.isLocal(node)) {
      tracker.schedule(Delivery.at(arrival, Delivery.NO_LINK, node, consumer));
    } else {
      remote.send(arrival, Delivery.NO_LINK, node, consumer);
    }
  }

  private void sendNow(int from, int to, Event event) {
    tracker.send(new Delivery(now, latest, from, to, event, false));
  }

  @Override
  protected void deliverOnHost(int to, Event message) {
    sendNow(Delivery.NO_LINK, to, message);
  }

  @Override
  public void wakeAt(long time) {
    alarm = time;
    if (time < scheduledAlarm) {
      scheduledAlarm = time;
      tracker.schedule(Delivery.at(time, Delivery.NO_LINK, actor, Signal.WAKE));
    }
  }

  @Override
  public boolean measuring() {
    return tracker.measuring();
  }

  @Override
  public Tally tally() {
    return counters.tally();
  }

  @Override
  public void report(Observation observation) {
    tracker.report(observation);
  }

  @Override
  public void fail(ActorFailure failure) {
    tracker.fail(failure);
  }
}
