package org.troupe.monitoring.internal.live.model;

import java.util.ArrayDeque;
import java.util.List;

/** The latest items of an endless list, so that a run of any length takes bounded memory. */
public final class BoundedHistory<T> {
  private final ArrayDeque<T> items = new ArrayDeque<>();
  private final int limit;
  private long added;

  /** Some items, and where a reader that has them goes on. */
  public record Slice<T>(List<T> items, long next) {}

  public BoundedHistory(int limit) {
    this.limit = limit;
  }

  public void add(T item) {
    if (items.size() == limit) {
      items.removeFirst();
    }
    items.addLast(item);
    added++;
  }

  /** How many items are no longer kept. */
  public long forgotten() {
    return added - items.size();
  }

  /** What is still kept of the items numbered {@code first} and later. */
  public Slice<T> from(long first) {
    long forgotten = forgotten();
    return new Slice<>(items.stream().skip(Math.max(first, forgotten) - forgotten).toList(), added);
  }
}
