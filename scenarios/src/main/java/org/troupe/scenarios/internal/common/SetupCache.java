package org.troupe.scenarios.internal.common;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps immutable set-up (maps, routes, communities) for runs that can share it. Thread-safe. */
public final class SetupCache {
  private static final int KEPT = 32;

  private final Map<Record, Once> recent = new LinkedHashMap<>(KEPT, 0.75f, true);

  /** The value for {@code key}, which must hold everything that the value depends on. */
  public <T> T get(Record key, Class<T> type, Supplier<T> compute) {
    return type.cast(slot(key).get(compute));
  }

  private synchronized Once slot(Record key) {
    Once slot = recent.computeIfAbsent(key, unused -> new Once());
    if (recent.size() > KEPT) {
      recent.remove(recent.keySet().iterator().next());
    }
    return slot;
  }

  private static final class Once {
    private @Nullable Object value;

    synchronized Object get(Supplier<?> compute) {
      if (value == null) {
        value = compute.get();
      }
      return value;
    }
  }
}
