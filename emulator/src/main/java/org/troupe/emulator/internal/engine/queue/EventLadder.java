package org.troupe.emulator.internal.engine.queue;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * Events after a horizon, unsorted in buckets, as in a ladder queue. An event's rung is the highest
 * digit in which its time differs from the horizon, and its bucket is that digit. Emptying a bucket
 * reads and writes memory in order, where one large heap would miss the cache at every level.
 */
final class EventLadder {
  private static final int STRIDE = EventHeap.STRIDE;
  private static final int BATCH = 32;
  private static final int DIGIT_BITS = 6;
  private static final int BASE = 1 << DIGIT_BITS;
  private static final int RUNGS = Long.SIZE / DIGIT_BITS + 1;
  private static final long[] NO_EVENTS = {};

  // By rung and then by digit.
  private final long[][] buckets = new long[RUNGS * BASE][];
  private final int[] ends = new int[RUNGS * BASE];

  /**
   * By rung: the arrays of emptied buckets. The last is likeliest to be in the processor's cache.
   */
  private final List<ArrayDeque<long[]>> spare =
      Stream.generate(ArrayDeque<long[]>::new).limit(RUNGS).toList();

  // A bit for each rung that holds events; and by rung, one for each such bucket.
  private long occupiedRungs;
  private final long[] occupiedBuckets = new long[RUNGS];

  private long horizon = Nanos.NEVER;

  EventLadder() {
    Arrays.fill(buckets, NO_EVENTS);
  }

  boolean isEmpty() {
    return occupiedRungs == 0;
  }

  /** Only later events belong here. It is {@code Nanos.NEVER} while there are none. */
  long horizon() {
    return horizon;
  }

  void add(long time, long order, long payload) {
    int rung = (Long.SIZE - 1 - Long.numberOfLeadingZeros(time ^ horizon)) / DIGIT_BITS;
    int digit = (int) (time >>> (rung * DIGIT_BITS)) & (BASE - 1);
    int bucket = rung * BASE + digit;
    int at = ends[bucket];
    if (at == buckets[bucket].length) {
      grow(bucket, spare.get(rung));
    }
    EventHeap.put(buckets[bucket], at, time, order, payload);
    ends[bucket] = at + STRIDE;
    occupiedRungs |= 1L << rung;
    occupiedBuckets[rung] |= 1L << digit;
  }

  private void grow(int bucket, ArrayDeque<long[]> emptied) {
    int length = buckets[bucket].length;
    buckets[bucket] =
        length == 0 && !emptied.isEmpty()
            ? emptied.pop()
            : Arrays.copyOf(buckets[bucket], Math.max(2 * length, STRIDE * BATCH));
  }

  /**
   * Empties the earliest bucket into an empty heap; or if it is large, only its first instant, and
   * the rest into the rungs below. The new horizon lies within its range, so later buckets stay
   * right.
   */
  void refill(EventHeap heap) {
    int rung = Long.numberOfTrailingZeros(occupiedRungs);
    int bucket = rung * BASE + Long.numberOfTrailingZeros(occupiedBuckets[rung]);
    long[] events = buckets[bucket];
    int end = ends[bucket];
    buckets[bucket] = NO_EVENTS;
    ends[bucket] = 0;
    occupiedBuckets[rung] &= occupiedBuckets[rung] - 1;
    if (occupiedBuckets[rung] == 0) {
      occupiedRungs &= occupiedRungs - 1;
    }
    long earliest = Nanos.NEVER;
    long latest = 0;
    for (int at = 0; at < end; at += STRIDE) {
      earliest = Math.min(earliest, events[at]);
      latest = Math.max(latest, events[at]);
    }
    divide(events, end, end <= STRIDE * BATCH ? latest : earliest, heap);
    spare.get(rung).push(events);
  }

  /** Moves the horizon, takes the events after it, and gives the others to an empty heap. */
  void divide(long[] events, int end, long newHorizon, EventHeap heap) {
    horizon = newHorizon;
    for (int at = 0; at < end; at += STRIDE) {
      if (events[at] > newHorizon) {
        add(events[at], events[at + 1], events[at + 2]);
      } else {
        heap.addToBatch(events[at], events[at + 1], events[at + 2]);
      }
    }
    heap.sortBatch();
    if (isEmpty()) {
      horizon = Nanos.NEVER;
    }
  }

  void copyTo(long[] all, int from) {
    int end = from;
    for (int bucket = 0; bucket < buckets.length; bucket++) {
      System.arraycopy(buckets[bucket], 0, all, end, ends[bucket]);
      end += ends[bucket];
    }
  }

  void clear() {
    Arrays.fill(ends, 0);
    Arrays.fill(occupiedBuckets, 0);
    occupiedRungs = 0;
    horizon = Nanos.NEVER;
  }
}
