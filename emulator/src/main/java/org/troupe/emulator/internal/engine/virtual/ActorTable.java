package org.troupe.emulator.internal.engine.virtual;

import java.util.Objects;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.runtime.Envelope;

/** The mailbox and port of each actor in this JVM, by number. It is filled before the run. */
final class ActorTable {
  private final ActorRef<Envelope<Event>>[] refs;
  private final @Nullable VirtualPort[] ports;

  @SuppressWarnings("unchecked") // An array, as a list would cast at every event.
  ActorTable(int size) {
    refs = (ActorRef<Envelope<Event>>[]) new ActorRef<?>[size];
    ports = new VirtualPort[size];
  }

  void add(VirtualPort port, ActorRef<Envelope<Event>> ref) {
    refs[port.actor()] = ref;
    ports[port.actor()] = port;
  }

  ActorRef<Envelope<Event>>[] refs() {
    return refs;
  }

  VirtualPort port(int actor) {
    return Objects.requireNonNull(ports[actor]);
  }
}
