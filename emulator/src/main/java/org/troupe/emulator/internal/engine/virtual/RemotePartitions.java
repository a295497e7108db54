package org.troupe.emulator.internal.engine.virtual;

import org.troupe.actors.internal.packet.Event;
import org.troupe.emulator.internal.engine.queue.EventList;

/** The partitions of a run that are in other JVMs. All JVMs call {@link #exchange} in step. */
public interface RemotePartitions {
  /** For a run that has all its partitions here. */
  RemotePartitions NONE =
      new RemotePartitions() {
        @Override
        public boolean isLocal(int partition) {
          return true;
        }

        @Override
        public void requestFor(int partition) {}

        @Override
        public long exchange(
            long now, long nextTime, EventList<Event> outgoing, EventList<Event> incoming) {
          return nextTime;
        }
      };

  boolean isLocal(int partition);

  /** The coming window holds a request for this partition, here or elsewhere. */
  void requestFor(int partition);

  /**
   * Sends off, and so empties, {@code outgoing}, and fills {@code incoming} with what the others
   * sent here. Takes the time of the first event held or sent here, and returns the least of all.
   */
  long exchange(long now, long nextTime, EventList<Event> outgoing, EventList<Event> incoming);
}
