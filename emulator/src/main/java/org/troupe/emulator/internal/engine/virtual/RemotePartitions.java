package org.troupe.emulator.internal.engine.virtual;

import org.troupe.actors.internal.packet.Event;
import org.troupe.emulator.internal.engine.queue.EventList;

/**
 * The partitions of a run that are in other JVMs. All JVMs call {@link #exchange} in step. The
 * defaults are for a run that has all its partitions here.
 */
public interface RemotePartitions {
  RemotePartitions NONE = new RemotePartitions() {};

  default boolean isLocal(int partition) {
    return true;
  }

  /** The coming window holds a request for this partition, here or elsewhere. */
  default void requestFor(int partition) {}

  /** Changes from outside come next, which can give any partition something to do. */
  default void expectChanges() {}

  /**
   * Sends off, and so empties, {@code outgoing}, and fills {@code incoming} with what the others
   * sent here. Takes the time of the first event held or sent here, and returns the least of all.
   */
  default long exchange(
      long now, long nextTime, EventList<Event> outgoing, EventList<Event> incoming) {
    return nextTime;
  }

  /** Sends what it has held back, because the engine is about to go idle. */
  default void flush() {}
}
