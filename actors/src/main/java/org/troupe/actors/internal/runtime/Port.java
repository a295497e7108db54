package org.troupe.actors.internal.runtime;

import java.util.random.RandomGenerator;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.packet.Handover;
import org.troupe.actors.internal.packet.Packet;
import org.troupe.actors.internal.packet.ToLeader;
import org.troupe.actors.internal.packet.ToRouter;
import org.troupe.monitoring.internal.counters.PacketKind;
import org.troupe.monitoring.internal.counters.Tally;

/** One actor's only way to the world. Each clock has its own. */
public interface Port {
  long now();

  /** Puts a packet on one of this node's faces. */
  void send(int face, Packet packet, PacketKind kind, int bytes, boolean measured);

  /** From a router to the leader actor on its host. It takes no time and keeps its order. */
  void toLeader(ToLeader message);

  /** From a leader to its host, likewise. */
  void toHost(ToRouter message);

  /** Among gateways and their connections, by the number of the actor, likewise. */
  void tell(int actor, Event message);

  /** Has a consumer arrive at another access link at this time. */
  void handOver(long arrival, int node, Handover consumer);

  /** Sets the actor's one alarm, in place of the last; {@code Nanos.NEVER} turns it off. */
  void wakeAt(long time);

  RandomGenerator random();

  /** Whether the time is between the first measured request and the last. */
  boolean measuring();

  long bytesSent(int face);

  long queueDelay(int face);

  Tally tally();

  void report(Observation observation);

  /** Ends the run with this cause. */
  void fail(ActorFailure failure);
}
