package org.troupe.scenarios.internal.workload.trace.io;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.workload.trace.columns.Columns;

/**
 * How to read a trace. It holds nothing of the map or the seed.
 *
 * @param format one of {@link TraceFormat#names}
 * @param timeUnit one of {@link #TIME_UNITS}
 * @param timeScale what the file's times are multiplied by
 * @param limit the most requests to read
 */
public record TraceSpec(
    List<Part> parts,
    String format,
    Columns columns,
    String timeUnit,
    double timeScale,
    long limit) {
  public static final String AUTO = "auto";
  public static final List<String> TIME_UNITS =
      List.of(AUTO, "ns", "us", "ms", "s", "min", "h", "d");

  /**
   * One file of the trace.
   *
   * @param user who makes its requests, where it names nobody; null to leave that to chance
   * @param exclusive whether that user makes them whomever the file names
   */
  public record Part(Path file, @Nullable String user, boolean exclusive) {
    /** A trace's only file. */
    public static Part alone(Path file) {
      return new Part(file, null, false);
    }

    /** One of several, whose user is its name without the extensions. */
    public static Part named(Path file) {
      String name =
          String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(gz|zstd?|xz|bz2|zip)$", "");
      return new Part(file, name.replaceFirst("(?<=.)\\.\\p{Alpha}\\w*$", ""), false);
    }
  }
}
