package org.troupe.scenarios.internal.workload.trace;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to turn a trace file into requests.
 *
 * @param format "csv", "names" for one name a line, or "auto"
 * @param consumer who makes every request; null leaves it to the file, or else to chance
 * @param timeScale what the file's times are multiplied by
 * @param rate Poisson requests a second, for a file without times
 * @param requests how many to measure after the warm-up, or {@link #ALL}
 * @param bytes the size of an object that the file gives none
 * @param freshness every object's, in nanoseconds, or {@code Nanos.NEVER}
 */
public record TraceSpec(
    Path file,
    String format,
    Columns columns,
    @Nullable String consumer,
    double timeScale,
    double rate,
    long warmup,
    long requests,
    int bytes,
    long freshness) {
  public static final long ALL = Long.MAX_VALUE;

  /** Each is a header's text, a number from 1, "none", or null for the native header. */
  public record Columns(
      @Nullable String time,
      @Nullable String consumer,
      @Nullable String name,
      @Nullable String size) {
    public static final Columns NATIVE = new Columns(null, null, null, null);
  }
}
