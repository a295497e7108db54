package org.troupe.emulator.internal.engine.wall;

import org.troupe.actors.internal.packet.Event;

/** The nodes of a wall-clock run that are in other JVMs. */
public interface RemoteNodes {
  /** For a run that has all its nodes here, and so sends nothing. */
  RemoteNodes NONE =
      (arrival, from, to, packet) -> {
        throw new IllegalStateException("node " + to + " is local");
      };

  default boolean isLocal(int node) {
    return true;
  }

  /**
   * Takes a packet or a hand-over as it sets out for another JVM, whose engine must {@link
   * WallEngine#receive} each sender's packets in the same order. Actors call it, from several
   * threads.
   */
  void send(long arrival, int from, int to, Event packet);
}
