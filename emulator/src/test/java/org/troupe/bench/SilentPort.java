package org.troupe.bench;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.packet.Handover;
import org.troupe.actors.internal.packet.Packet;
import org.troupe.actors.internal.packet.ToLeader;
import org.troupe.actors.internal.packet.ToRouter;
import org.troupe.actors.internal.runtime.ActorFailure;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.actors.internal.runtime.Port;
import org.troupe.monitoring.internal.counters.PacketKind;
import org.troupe.monitoring.internal.counters.Tally;

/** A port on which time stands still and nothing is sent, to measure one actor by itself. */
final class SilentPort implements Port {
  private final Tally tally = new Tally();
  private final RandomGenerator random = new SplittableRandom(1);

  @Override
  public long now() {
    return 0;
  }

  @Override
  public void send(int face, Packet packet, PacketKind kind, int bytes, boolean measured) {}

  @Override
  public void toLeader(ToLeader message) {}

  @Override
  public void toHost(ToRouter message) {}

  @Override
  public void tell(int actor, Event message) {}

  @Override
  public void handOver(long arrival, int node, Handover consumer) {}

  @Override
  public void wakeAt(long time) {}

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public boolean measuring() {
    return true;
  }

  @Override
  public long bytesSent(int face) {
    return 0;
  }

  @Override
  public long queueDelay(int face) {
    return 0;
  }

  @Override
  public Tally tally() {
    return tally;
  }

  @Override
  public void report(Observation observation) {}

  @Override
  public void fail(ActorFailure failure) {
    throw failure;
  }
}
