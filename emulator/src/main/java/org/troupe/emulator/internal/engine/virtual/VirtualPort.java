package org.troupe.emulator.internal.engine.virtual;

import static org.troupe.emulator.internal.engine.queue.EventQueue.SEQUENCE_BITS;

import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.packet.Handover;
import org.troupe.actors.internal.packet.Packet;
import org.troupe.actors.internal.runtime.ActorFailure;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.emulator.internal.engine.common.ActorFactory;
import org.troupe.emulator.internal.engine.common.LinkStates;
import org.troupe.emulator.internal.engine.common.LinkedPort;
import org.troupe.monitoring.internal.counters.Tally;
import org.troupe.scenarios.internal.common.Nanos;

/** One actor's port under the virtual clock. */
final class VirtualPort extends LinkedPort {
  private final Partition partition;
  private final Tally tally;

  /** This actor's number and then the count of its sendings: what breaks ties in time. */
  private long order;

  long alarm = Nanos.NEVER;
  boolean listedAsFar;

  VirtualPort(int actor, ActorFactory factory, LinkStates links, Partition partition) {
    super(actor, factory, links);
    this.partition = partition;
    tally = partition.tally();

    order = alarmOrder();
  }

  static int senderOf(long order) {
    return (int) (order >>> SEQUENCE_BITS);
  }

  /** Sendings are counted from 1, which leaves 0 to mark an alarm. */
  static boolean isAlarm(long order) {
    return (order & ((1L << SEQUENCE_BITS) - 1)) == 0;
  }

  int actor() {
    return actor;
  }

  long alarmOrder() {
    return (long) actor << SEQUENCE_BITS;
  }

  @Override
  public long now() {
    return partition.now();
  }

  @Override
  protected void deliver(long arrival, int node, Packet packet) {
    partition.schedule(arrival, nextOrder(), node, packet);
  }

  @Override
  public void handOver(long arrival, int node, Handover consumer) {
    partition.schedule(arrival, nextOrder(), node, consumer);
  }

  private long nextOrder() {
    if (isAlarm(++order)) {
      // After days of sending, the count starts again before it runs into the actor's number.
      order = alarmOrder() + 1;
    }
    return order;
  }

  @Override
  protected void deliverOnHost(int to, Event message) {
    partition.scheduleOnHost(to, message);
  }

  @Override
  public void wakeAt(long time) {
    if (time != alarm) {
      alarm = time;
      if (time != Nanos.NEVER) {
        partition.alarms().set(this, now());
      }
    }
  }

  @Override
  public boolean measuring() {
    return partition.measuring();
  }

  @Override
  public Tally tally() {
    return tally;
  }

  @Override
  public void report(Observation observation) {
    partition.observations().add(observation);
  }

  @Override
  public void fail(ActorFailure failure) {
    partition.fail(failure);
  }
}
