package org.troupe.emulator.internal.engine.queue;

import static org.troupe.emulator.internal.engine.queue.EventHeap.STRIDE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * Future events, by time and then by {@code order}.
 *
 * <p>The next few are in a heap. When there are many, the rest wait unsorted in buckets, by the
 * highest digit in which their time differs from {@code horizon}, as in a ladder queue. Emptying a
 * bucket reads and writes memory in order, where one large heap would miss the cache at every
 * level.
 *
 * @param <M> the messages
 */
public final class EventQueue<M> {
  /** An event, outside the queue. */
  public record Entry<M>(long time, long order, int target, M message) {}

  private static final int BATCH = 32;
  private static final int SMALL_HEAP = 96;

  private final EventHeap heap = new EventHeap();
  private static final int DIGIT_BITS = 6;
  private static final int BASE = 1 << DIGIT_BITS;
  private static final int RUNGS = Long.SIZE / DIGIT_BITS + 1;
  private static final long[] NO_EVENTS = {};

  /** By rung, which is the place of that digit, and then by the digit. */
  private final long[][] buckets = new long[RUNGS * BASE][];

  /**
   * By rung: the arrays of emptied buckets. The last is likeliest to be in the processor's cache.
   */
  private final List<ArrayDeque<long[]>> spare =
      Stream.generate(ArrayDeque<long[]>::new).limit(RUNGS).toList();

  private final int[] ends = new int[RUNGS * BASE];

  /** A bit for each rung that holds events, and by rung, one for each such bucket. */
  private long occupied;

  private final long[] occupiedOnRung = new long[RUNGS];

  /** Events up to this time are in the heap. */
  private long horizon = Nanos.NEVER;

  private int heapLimit = SMALL_HEAP;
  private @Nullable M[] messages = EventList.newMessages(0);
  private int[] freeSlots = {};
  private int size;

  public EventQueue() {
    Arrays.fill(buckets, NO_EVENTS);
  }

  /** The first event's time, or {@code Nanos.NEVER}. Ask for it before the rest of that event. */
  public long firstTime() {
    // Not sooner, so that what the last event sent is sorted with the rest.
    if (heap.isEmpty() && occupied != 0) {
      refill();
    }
    return heap.firstTime();
  }

  public long firstOrder() {
    return heap.firstOrder();
  }

  public int firstTarget() {
    return targetOf(heap.firstPayload());
  }

  /** Moves a list's first event here. */
  public void addFirstOf(EventList<M> list) {
    add(list.firstTime(), list.firstOrder(), list.firstTarget(), list.removeFirst());
  }

  public void add(long time, long order, int target, M message) {
    long payload = (long) target << 32 | keep(message);
    if (time > horizon) {
      addToBucket(time, order, payload);
    } else {
      heap.add(time, order, payload);
      if (size > heapLimit && heap.size() > heapLimit) {
        spill();
      }
    }
  }

  public M removeFirst() {
    int slot = (int) heap.firstPayload();
    freeSlots[--size] = slot;
    heap.removeFirst();
    M message = Objects.requireNonNull(messages[slot]);
    messages[slot] = null;
    return message;
  }

  private int keep(M message) {
    if (size == freeSlots.length) {
      addSlots();
    }
    int slot = freeSlots[size++];
    messages[slot] = message;
    return slot;
  }

  private void addSlots() {
    messages = Arrays.copyOf(messages, 2 * size + BATCH);
    freeSlots = IntStream.range(0, messages.length).toArray();
  }

  private void addToBucket(long time, long order, long payload) {
    int rung = (Long.SIZE - 1 - Long.numberOfLeadingZeros(time ^ horizon)) / DIGIT_BITS;
    int digit = (int) (time >>> (rung * DIGIT_BITS)) & (BASE - 1);
    int bucket = rung * BASE + digit;
    long[] events = buckets[bucket];
    int at = ends[bucket];
    if (at == events.length) {
      events =
          at == 0 && !spare.get(rung).isEmpty()
              ? spare.get(rung).pop()
              : Arrays.copyOf(events, Math.max(2 * at, STRIDE * BATCH));
      buckets[bucket] = events;
    }
    EventHeap.put(events, at, time, order, payload);
    ends[bucket] = at + STRIDE;
    occupied |= 1L << rung;
    occupiedOnRung[rung] |= 1L << digit;
  }

  /**
   * Empties the earliest bucket: into the heap if it is small, else into the buckets below. The new
   * horizon lies within its range, so the later buckets stay right.
   */
  private void refill() {
    int rung = Long.numberOfTrailingZeros(occupied);
    int bucket = rung * BASE + Long.numberOfTrailingZeros(occupiedOnRung[rung]);
    long[] events = buckets[bucket];
    int end = ends[bucket];
    ends[bucket] = 0;
    buckets[bucket] = NO_EVENTS;
    occupiedOnRung[rung] &= occupiedOnRung[rung] - 1;
    if (occupiedOnRung[rung] == 0) {
      occupied &= occupied - 1;
    }
    long earliest = Nanos.NEVER;
    long latest = 0;
    for (int at = 0; at < end; at += STRIDE) {
      earliest = Math.min(earliest, events[at]);
      latest = Math.max(latest, events[at]);
    }
    horizon = end <= STRIDE * BATCH ? latest : earliest;
    distribute(events, end);
    spare.get(rung).push(events);
    heapLimit = Math.max(SMALL_HEAP, 2 * heap.size());
    if (occupied == 0) {
      horizon = Nanos.NEVER;
    }
  }

  private void distribute(long[] events, int end) {
    for (int at = 0; at < end; at += STRIDE) {
      if (events[at] > horizon) {
        addToBucket(events[at], events[at + 1], events[at + 2]);
      } else {
        heap.addToBatch(events[at], events[at + 1], events[at + 2]);
      }
    }
    heap.sortBatch();
  }

  /** The horizon was too far out for what has come since: starts again from the first event. */
  private void spill() {
    long[] all = all();
    horizon = heap.firstTime();
    emptyHeapAndBuckets();
    distribute(all, all.length);
    // Spilling costs the whole queue, so it must not recur before the heap has grown to match.
    heapLimit = Math.max(SMALL_HEAP, 2 * heap.size() + size / 16);
    if (occupied == 0) {
      horizon = Nanos.NEVER;
    }
  }

  private long[] all() {
    long[] all = Arrays.copyOf(heap.toArray(), STRIDE * size);
    int end = STRIDE * heap.size();
    for (int bucket = 0; bucket < buckets.length; bucket++) {
      System.arraycopy(buckets[bucket], 0, all, end, ends[bucket]);
      end += ends[bucket];
    }
    return all;
  }

  /** The messages of all events, in no particular order. */
  public Stream<M> messages() {
    return Arrays.stream(messages).filter(Objects::nonNull);
  }

  /** All events, in no particular order. */
  public List<Entry<M>> entries() {
    long[] all = all();
    List<Entry<M>> entries = new ArrayList<>(size);
    for (int at = 0; at < all.length; at += STRIDE) {
      entries.add(
          new Entry<>(
              all[at],
              all[at + 1],
              targetOf(all[at + 2]),
              Objects.requireNonNull(messages[(int) all[at + 2]])));
    }
    return entries;
  }

  public void clear() {
    emptyHeapAndBuckets();
    Arrays.fill(messages, null);
    Arrays.setAll(freeSlots, slot -> slot);
    size = 0;
    horizon = Nanos.NEVER;
  }

  private void emptyHeapAndBuckets() {
    heap.clear();
    Arrays.fill(ends, 0);
    Arrays.fill(occupiedOnRung, 0);
    occupied = 0;
  }

  private static int targetOf(long payload) {
    return (int) (payload >> 32);
  }
}
