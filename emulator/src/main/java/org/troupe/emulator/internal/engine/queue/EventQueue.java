package org.troupe.emulator.internal.engine.queue;

import static org.troupe.emulator.internal.engine.queue.EventHeap.STRIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Future events, by time and then by {@code order}.
 *
 * <p>The next few are in a heap. When there are many, the rest wait on a ladder. Both hold only
 * numbers: the messages stay in their slots here.
 *
 * @param <M> the messages
 */
public final class EventQueue<M> {
  /** An event, outside the queue. */
  public record Entry<M>(long time, long order, int target, M message) {}

  /** Under the virtual clock, an order is a sender's number above so many bits of its count. */
  public static final int SEQUENCE_BITS = 40;

  private static final int SMALL_HEAP = 96;

  private final EventHeap heap = new EventHeap();
  private final EventLadder ladder = new EventLadder();
  private int heapLimit = SMALL_HEAP;
  private @Nullable M[] messages = EventList.newMessages(0);
  private int[] freeSlots = {};
  private int size;

  /** The first event's time, or {@code Nanos.NEVER}. Ask for it before the rest of that event. */
  public long firstTime() {
    // Not sooner, so that what the last event sent is sorted with the rest.
    if (heap.isEmpty() && !ladder.isEmpty()) {
      ladder.refill(heap);
      heapLimit = Math.max(SMALL_HEAP, 2 * heap.size());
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
    if (time > ladder.horizon()) {
      ladder.add(time, order, payload);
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
    messages = Arrays.copyOf(messages, 2 * size + 16);
    freeSlots = IntStream.range(0, messages.length).toArray();
  }

  /** The horizon was too far out for what has come since: starts again from the first event. */
  private void spill() {
    long[] all = all();
    long first = heap.firstTime();
    heap.clear();
    ladder.clear();
    ladder.divide(all, all.length, first, heap);
    // Spilling costs the whole queue, so it must not recur before the heap has grown to match.
    heapLimit = Math.max(SMALL_HEAP, 2 * heap.size() + size / 16);
  }

  private long[] all() {
    long[] all = Arrays.copyOf(heap.toArray(), STRIDE * size);
    ladder.copyTo(all, STRIDE * heap.size());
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
    heap.clear();
    ladder.clear();
    Arrays.fill(messages, null);
    Arrays.setAll(freeSlots, slot -> slot);
    size = 0;
  }

  private static int targetOf(long payload) {
    return (int) (payload >> 32);
  }
}
