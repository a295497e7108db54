package org.troupe.emulator.internal.engine.queue;

import static org.troupe.emulator.internal.engine.queue.EventHeap.STRIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * Future events, by time and then by {@code order}.
 *
 * <p>The next few are in a heap. When there are many, the rest wait unsorted in buckets, by the
 * highest bit in which their time differs from {@code horizon}, as in a radix heap. Emptying a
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
  private final long[][] buckets = new long[Long.SIZE][0];
  private final int[] ends = new int[Long.SIZE];
  private long occupied;

  /** Events up to this time are in the heap. */
  private long horizon = Nanos.NEVER;

  private int heapLimit = SMALL_HEAP;
  private final List<M> messages = new ArrayList<>();
  private int[] freeSlots = new int[16];
  private int size;

  /** The first event's time, or {@code Nanos.NEVER}. */
  public long firstTime() {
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
    if (heap.isEmpty() && occupied != 0) {
      refill();
    }
    return messages.get(slot);
  }

  private int keep(M message) {
    if (size < messages.size()) {
      int slot = freeSlots[size++];
      messages.set(slot, message);
      return slot;
    }
    messages.add(message);
    if (size == freeSlots.length) {
      freeSlots = Arrays.copyOf(freeSlots, 2 * size);
    }
    return size++;
  }

  private void addToBucket(long time, long order, long payload) {
    int bucket = Long.SIZE - 1 - Long.numberOfLeadingZeros(time ^ horizon);
    long[] events = buckets[bucket];
    int at = ends[bucket];
    if (at == events.length) {
      events = Arrays.copyOf(events, Math.max(2 * at, STRIDE * BATCH));
      buckets[bucket] = events;
    }
    events[at] = time;
    events[at + 1] = order;
    events[at + 2] = payload;
    ends[bucket] = at + STRIDE;
    occupied |= 1L << bucket;
  }

  /**
   * Empties the earliest bucket: into the heap if it is small, else into the buckets below. The new
   * horizon lies within its range, so the later buckets stay right.
   */
  private void refill() {
    while (heap.size() < BATCH / 2 && occupied != 0) {
      int bucket = Long.numberOfTrailingZeros(occupied);
      long[] events = buckets[bucket];
      int end = ends[bucket];
      ends[bucket] = 0;
      occupied &= occupied - 1;
      long earliest = Nanos.NEVER;
      long latest = 0;
      for (int at = 0; at < end; at += STRIDE) {
        earliest = Math.min(earliest, events[at]);
        latest = Math.max(latest, events[at]);
      }
      horizon = end <= STRIDE * BATCH ? latest : earliest;
      distribute(events, end);
    }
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
        heap.add(events[at], events[at + 1], events[at + 2]);
      }
    }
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
    for (int bucket = 0; bucket < Long.SIZE; bucket++) {
      System.arraycopy(buckets[bucket], 0, all, end, ends[bucket]);
      end += ends[bucket];
    }
    return all;
  }

  /** All events, in no particular order. */
  public List<Entry<M>> entries() {
    long[] all = all();
    List<Entry<M>> entries = new ArrayList<>(size);
    for (int at = 0; at < all.length; at += STRIDE) {
      entries.add(
          new Entry<>(
              all[at], all[at + 1], targetOf(all[at + 2]), messages.get((int) all[at + 2])));
    }
    return entries;
  }

  public void clear() {
    emptyHeapAndBuckets();
    messages.clear();
    size = 0;
    horizon = Nanos.NEVER;
  }

  private void emptyHeapAndBuckets() {
    heap.clear();
    Arrays.fill(ends, 0);
    occupied = 0;
  }

  private static int targetOf(long payload) {
    return (int) (payload >> 32);
  }
}
