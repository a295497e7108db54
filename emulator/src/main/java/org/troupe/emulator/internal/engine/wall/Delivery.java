package org.troupe.emulator.internal.engine.wall;

import org.troupe.actors.internal.packet.Event;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * An event on its way to a mailbox.
 *
 * @param due the emulated time at which it should be handled
 * @param latest the last time that its receiver's clock may show, however late it is
 * @param from the node at the other end of its link, or {@link #NO_LINK}
 * @param timed whether it waits for the timer, and so has a lateness of its own
 */
record Delivery(long due, long latest, int from, int to, Event event, boolean timed) {
  static final int NO_LINK = -1;

  /**
   * How much of an event's lateness its actor may see. Beyond this the actor's clock waits, so a
   * pause of the machine, or a high speed, fires no false time-out and cannot swamp a link's delay.
   */
  static final long SEEN_LATENESS = 200 * Nanos.MICROSECOND;

  static Delivery at(long due, int from, int to, Event event) {
    return new Delivery(due, Nanos.plus(due, SEEN_LATENESS), from, to, event, true);
  }

  static Delivery fromOutside(long now, int to, Event event) {
    return new Delivery(now, now, NO_LINK, to, event, false);
  }

  boolean crossesLink() {
    return from != NO_LINK;
  }
}
