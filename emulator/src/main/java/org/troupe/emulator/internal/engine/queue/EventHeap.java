package org.troupe.emulator.internal.engine.queue;

import java.util.Arrays;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * A 4-ary heap of (time, order, payload), all plain numbers, so no comparison follows a pointer.
 *
 * <p>A batch is sorted instead, and then read off in order. A sorted array is also a heap, so it
 * goes on as one if an event is added.
 */
final class EventHeap {
  static final int STRIDE = 3;
  private static final int ARITY = 4;

  private long[] events = new long[STRIDE * 16];

  /** The index past the last event. */
  private int end;

  /** The index of the first event. It is 0 unless they are sorted. */
  private int first;

  private boolean sorted;
  private final EventSort sort = new EventSort();

  EventHeap() {
    clear();
  }

  int size() {
    return (end - first) / STRIDE;
  }

  boolean isEmpty() {
    return end == 0;
  }

  /** The first event's time, or {@code Nanos.NEVER}. */
  long firstTime() {
    return events[first];
  }

  long firstOrder() {
    return events[first + 1];
  }

  long firstPayload() {
    return events[first + 2];
  }

  /** Adds to a batch, which starts in an empty heap and ends with {@link #sortBatch}. */
  void addToBatch(long time, long order, long payload) {
    int at = extend();
    put(events, at, time, order, payload);
  }

  void sortBatch() {
    sort.sort(events, end);
    sorted = end > 0;
  }

  private int extend() {
    if (end == events.length) {
      events = Arrays.copyOf(events, 2 * end);
    }
    end += STRIDE;
    return end - STRIDE;
  }

  private void becomeHeap() {
    end -= first;
    System.arraycopy(events, first, events, 0, end);
    first = 0;
    sorted = false;
  }

  void add(long time, long order, long payload) {
    if (sorted) {
      becomeHeap();
    }
    int at = extend();
    long[] heap = events;
    while (at > 0) {
      int parent = STRIDE * ((at - STRIDE) / (STRIDE * ARITY));
      if (precedes(heap[parent], heap[parent + 1], time, order)) {
        break;
      }
      move(heap, parent, at);
      at = parent;
    }
    put(heap, at, time, order, payload);
  }

  void removeFirst() {
    if (!sorted) {
      removeRoot();
    } else if (first + STRIDE == end) {
      clear();
    } else {
      first += STRIDE;
    }
  }

  private void removeRoot() {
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
    return Arrays.copyOfRange(events, first, end);
  }

  void clear() {
    first = 0;
    end = 0;
    sorted = false;
    events[0] = Nanos.NEVER;
  }

  static boolean precedes(long time, long order, long otherTime, long otherOrder) {
    return time < otherTime || (time == otherTime && order < otherOrder);
  }

  static void move(long[] events, int from, int to) {
    put(events, to, events[from], events[from + 1], events[from + 2]);
  }

  static void put(long[] events, int at, long time, long order, long payload) {
    events[at] = time;
    events[at + 1] = order;
    events[at + 2] = payload;
  }
}
