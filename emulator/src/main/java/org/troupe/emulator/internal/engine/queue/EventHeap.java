package org.troupe.emulator.internal.engine.queue;

import java.util.Arrays;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * A 4-ary heap of (time, order, payload), all plain numbers, so no comparison follows a pointer.
 */
final class EventHeap {
  static final int STRIDE = 3;
  private static final int ARITY = 4;

  private long[] events = new long[STRIDE * 16];

  /** The index past the last event. */
  private int end;

  EventHeap() {
    clear();
  }

  int size() {
    return end / STRIDE;
  }

  boolean isEmpty() {
    return end == 0;
  }

  /** The first event's time, or {@code Nanos.NEVER}. */
  long firstTime() {
    return events[0];
  }

  long firstOrder() {
    return events[1];
  }

  long firstPayload() {
    return events[2];
  }

  void add(long time, long order, long payload) {
    if (end == events.length) {
      events = Arrays.copyOf(events, 2 * end);
    }
    long[] heap = events;
    int at = end;
    end += STRIDE;
    while (at > 0) {
      int parent = STRIDE * ((at - STRIDE) / (STRIDE * ARITY));
      if (precedes(heap[parent], heap[parent + 1], time, order)) {
        break;
      }
      move(heap, parent, at);
      at = parent;
    }
    heap[at] = time;
    heap[at + 1] = order;
    heap[at + 2] = payload;
  }

  void removeFirst() {
    long[] heap = events;
    int last = end - STRIDE;
    end = last;
    int at = 0;
    for (int child = STRIDE; child < last; child = ARITY * at + STRIDE) {
      int least = child;
      int stop = Math.min(last, child + ARITY * STRIDE);
      for (int other = child + STRIDE; other < stop; other += STRIDE) {
        if (precedes(heap[other], heap[other + 1], heap[least], heap[least + 1])) {
          least = other;
        }
      }
      if (precedes(heap[last], heap[last + 1], heap[least], heap[least + 1])) {
        break;
      }
      move(heap, least, at);
      at = least;
    }
    move(heap, last, at);
    heap[last] = Nanos.NEVER;
  }

  long[] toArray() {
    return Arrays.copyOf(events, end);
  }

  void clear() {
    end = 0;
    events[0] = Nanos.NEVER;
  }

  private static boolean precedes(long time, long order, long otherTime, long otherOrder) {
    return time < otherTime || (time == otherTime && order < otherOrder);
  }

  private static void move(long[] heap, int from, int to) {
    heap[to] = heap[from];
    heap[to + 1] = heap[from + 1];
    heap[to + 2] = heap[from + 2];
  }
}
