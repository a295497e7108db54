package org.troupe.scenarios.internal.common;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps immutable set-up (maps, routes, communities) for runs that can share it. Thread-safe. */
public final class SetupCache {
  private static final int KEPT = 32;

  /**
   * The latest first. Not a map: linking the keys' first hashCode takes a twentieth of start-up.
   */
  private final Deque<Once> recent = new ArrayDeque<>();

  /** The value for {@code key}, which must hold everything that the value depends on. */
  public <T> T get(Record key, Class<T> type, Supplier<T> compute) {
    return type.cast(slot(key).get(compute));
  }

  private synchronized Once slot(Record key) {
    Once slot =
        recent.stream()
            .filter(each -> each.key.getClass() == key.getClass() && each.key.equals(key))
            .findFirst()
            .orElseGet(() -> new Once(key));
    recent.remove(slot);
    recent.addFirst(slot);
    if (recent.size() > KEPT) {
      recent.removeLast();
    }
    return slot;
  }

  private static final class Once {
    private final Record key;
    private @Nullable Object value;

    Once(Record key) {
      this.key = key;
    }

    synchronized Object get(Supplier<?> compute) {
      if (value == null) {
        value = compute.get();
      }
      return value;
    }
  }
}
