package org.troupe.scenarios.internal.workload.trace.columns;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Each is a header's text, a number from 1, "none", "auto", or null for the default.
 *
 * @param everyKnown whether to read the columns that a run reads only when asked to
 */
public record Columns(
    @Nullable String time,
    @Nullable String consumer,
    @Nullable String name,
    @Nullable String size,
    boolean everyKnown) {
  public static final String AUTO = "auto";
  public static final String NONE = "none";
  public static final Columns UNSET = new Columns(null, null, null, null, false);

  /** Whether any of them names a column. */
  public boolean anyChosen() {
    return Stream.of(time, consumer, name, size).anyMatch(Columns::isChosen);
  }

  static boolean isChosen(@Nullable String column) {
    return column != null && !column.equals(NONE) && !column.equals(AUTO);
  }

  static boolean isPosition(@Nullable String column) {
    return column != null && column.matches("\\d{1,6}");
  }

  public Columns withoutConsumer() {
    return new Columns(time, NONE, name, size, everyKnown);
  }

  public Columns withEveryKnown() {
    return new Columns(time, consumer, name, size, true);
  }
}
