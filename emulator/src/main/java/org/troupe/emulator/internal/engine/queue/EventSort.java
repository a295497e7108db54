package org.troupe.emulator.internal.engine.queue;

import java.util.Arrays;

/** Sorts events as {@link EventHeap} lays them out. Comparisons mispredict, so it makes few. */
final class EventSort {
  private static final int STRIDE = EventHeap.STRIDE;
  private static final int FEW = 16;

  private final int[] starts = new int[1 << Byte.SIZE];
  private long[] spare = {};

  /** Any events; but it is quick only for a few, or for those of one time. */
  void sort(long[] events, int end) {
    if (end > STRIDE * FEW && events[0] == events[end - STRIDE]) {
      long differing = 0;
      for (int at = 0; at < end; at += STRIDE) {
        differing |= events[at + 1] ^ events[1];
      }
      // By sender alone: one sender's events mostly come in order already.
      for (int shift = EventQueue.SEQUENCE_BITS;
          shift < Long.SIZE && differing >>> shift != 0;
          shift += Byte.SIZE) {
        sortByByte(events, end, shift);
      }
    }
    sortByInsertion(events, end);
  }

  private void sortByByte(long[] events, int end, int shift) {
    if (spare.length < end) {
      spare = new long[events.length];
    }
    System.arraycopy(events, 0, spare, 0, end);
    Arrays.fill(starts, 0);
    for (int at = 0; at < end; at += STRIDE) {
      starts[byteOf(spare[at + 1], shift)] += STRIDE;
    }
    int start = 0;
    for (int value = 0; value < starts.length; value++) {
      int length = starts[value];
      starts[value] = start;
      start += length;
    }
    for (int at = 0; at < end; at += STRIDE) {
      int value = byteOf(spare[at + 1], shift);
      EventHeap.put(events, starts[value], spare[at], spare[at + 1], spare[at + 2]);
      starts[value] += STRIDE;
    }
  }

  private static int byteOf(long order, int shift) {
    return (int) ((order ^ Long.MIN_VALUE) >>> shift) & 0xff;
  }

  private static void sortByInsertion(long[] events, int end) {
    for (int next = STRIDE; next < end; next += STRIDE) {
      long time = events[next];
      long order = events[next + 1];
      long payload = events[next + 2];
      int at = next;
      while (at > 0
          && EventHeap.precedes(time, order, events[at - STRIDE], events[at - STRIDE + 1])) {
        EventHeap.move(events, at - STRIDE, at);
        at -= STRIDE;
      }
      EventHeap.put(events, at, time, order, payload);
    }
  }
}
