package org.troupe.emulator.internal.engine.queue;

import java.util.Arrays;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * Events in the order in which they were added. Its space is used again whenever it runs empty.
 *
 * @param <M> the messages
 */
public final class EventList<M> {
  private static final int STRIDE = 3;

  private long[] numbers = new long[STRIDE * 8];
  private M[] messages = newMessages(8);
  private int first;
  private int end;

  public boolean isEmpty() {
    return first == end;
  }

  public void add(long time, long order, int target, M message) {
    if (end == messages.length) {
      grow();
    }
    messages[end] = message;
    int at = STRIDE * end++;
    numbers[at] = time;
    numbers[at + 1] = order;
    numbers[at + 2] = target;
  }

  private void grow() {
    messages = Arrays.copyOf(messages, 2 * messages.length);
    numbers = Arrays.copyOf(numbers, 2 * numbers.length);
  }

  @SuppressWarnings(
      "unchecked") // It never leaves the package. A list would test its size twice more.
  static <M> M[] newMessages(int length) {
    return (M[]) new Object[length];
  }

  /** The first event's time, or {@code Nanos.NEVER}. */
  public long firstTime() {
    return first == end ? Nanos.NEVER : numbers[STRIDE * first];
  }

  public long firstOrder() {
    return numbers[STRIDE * first + 1];
  }

  public int firstTarget() {
    return (int) numbers[STRIDE * first + 2];
  }

  public void moveFirstTo(EventList<M> other) {
    other.add(firstTime(), firstOrder(), firstTarget(), removeFirst());
  }

  public M removeFirst() {
    M message = messages[first++];
    if (first == end) {
      first = 0;
      end = 0;
    }
    return message;
  }
}
