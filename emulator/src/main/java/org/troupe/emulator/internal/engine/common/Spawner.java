package org.troupe.emulator.internal.engine.common;

import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.runtime.Envelope;
import org.troupe.actors.internal.runtime.NodeActor;

/** Gives actors their mailboxes. */
@FunctionalInterface
public interface Spawner {
  /** Running actors, in the order in which they were given. */
  record Spawned(List<ActorRef<Envelope<Event>>> refs, Runnable stop) {}

  Spawned spawn(List<NodeActor<?>> actors);
}
