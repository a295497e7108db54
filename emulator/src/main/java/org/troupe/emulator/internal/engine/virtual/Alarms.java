package org.troupe.emulator.internal.engine.virtual;

import java.util.ArrayList;
import java.util.List;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.packet.Signal;
import org.troupe.emulator.internal.engine.queue.EventQueue;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * A partition's alarms. Nearly all are time-outs that are turned off long before they are due, so a
 * distant one waits in a list and enters the event queue only if it is still set when it draws
 * near.
 */
final class Alarms {
  /** The target of the event that reviews the list. */
  static final int REVIEW = -1;

  private static final long NEAR = 200 * Nanos.MILLISECOND;

  private final EventQueue<Event> queue;
  private final List<VirtualPort> far = new ArrayList<>();
  private long nextReview = Nanos.NEVER;

  Alarms(EventQueue<Event> queue) {
    this.queue = queue;
  }

  void set(VirtualPort port, long now) {
    if (port.alarm - now < NEAR) {
      enqueue(port, now);
      return;
    }
    if (!port.listedAsFar) {
      port.listedAsFar = true;
      far.add(port);
    }
    if (port.alarm < nextReview) {
      reviewAt(port.alarm);
    }
  }

  void review(long now) {
    if (now != nextReview) {
      return;
    }
    long earliest = Nanos.NEVER;
    int kept = 0;
    for (int index = 0; index < far.size(); index++) {
      VirtualPort port = far.get(index);
      if (port.alarm - now < NEAR) {
        enqueue(port, now);
        port.listedAsFar = false;
      } else if (port.alarm == Nanos.NEVER) {
        port.listedAsFar = false;
      } else {
        far.set(kept++, port);
        earliest = Math.min(earliest, port.alarm);
      }
    }
    far.subList(kept, far.size()).clear();
    nextReview = Nanos.NEVER;
    if (kept > 0) {
      reviewAt(earliest);
    }
  }

  /** A review comes before every other event of its time, so no alarm is ever late. */
  private void reviewAt(long time) {
    nextReview = time;
    queue.add(time, Long.MIN_VALUE, REVIEW, Signal.WAKE);
  }

  private void enqueue(VirtualPort port, long now) {
    queue.add(Math.max(now, port.alarm), port.alarmOrder(), port.actor(), Signal.WAKE);
  }
}
