package org.troupe.testkit;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bytes that a header's or message's fields hold, by Java's widths and without framing. */
final class FieldSizes {
  private static final Map<Class<?>, Integer> WIDTHS =
      Map.of(
          Boolean.class,
          1,
          Byte.class,
          1,
          Short.class,
          2,
          Character.class,
          2,
          Integer.class,
          4,
          Float.class,
          4,
          Long.class,
          8,
          Double.class,
          8,
          Duration.class,
          8);

  /** Those being measured, so that a cycle ends. */
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

  long of(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    Integer width = value instanceof Enum ? Integer.valueOf(1) : WIDTHS.get(value.getClass());
    if (width != null) {
      return width;
    }
    if (!open.add(value)) {
      return 0;
    }
    long bytes = ofParts(value);
    open.remove(value);
    return bytes;
  }

  private long ofParts(Object value) {
    if (value instanceof CharSequence text) {
      return text.toString().getBytes(StandardCharsets.UTF_8).length;
    } else if (value instanceof BitSet bits) {
      return bits.toByteArray().length;
    } else if (value instanceof Optional<?> optional) {
      return of(optional.orElse(null));
    } else if (value instanceof Collection<?> items) {
      return items.stream().mapToLong(this::of).sum();
    } else if (value instanceof Map<?, ?> map) {
      return of(map.keySet()) + of(map.values());
    } else if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToLong(i -> of(Array.get(value, i)))
          .sum();
    }
    long bytes = 0;
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        bytes += travels(field) && field.trySetAccessible() ? of(read(field, value)) : 0;
      }
    }
    return bytes;
  }

  /** An {@code int bytes} is the claim itself, and {@code this$0} an enclosing instance. */
  private static boolean travels(Field field) {
    boolean isClaim = field.getName().equals("bytes") && field.getType() == int.class;
    return !isClaim
        && !Modifier.isStatic(field.getModifiers())
        && !field.getName().startsWith("this$");
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
