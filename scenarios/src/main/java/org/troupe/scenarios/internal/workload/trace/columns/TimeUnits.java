package org.troupe.scenarios.internal.workload.trace.columns;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units of a trace's times. */
public enum TimeUnits {
  NANOSECONDS("1e-9", "ns|nsecs?|nanos|nanoseconds?"),
  /** Windows counts these from 1601, as Microsoft's disk traces do. */
  TICKS("1e-7", "filetime"),
  MICROSECONDS("1e-6", "[u\u00b5\u03bc]s|[u\u00b5\u03bc]secs?|micros|microseconds?"),
  MILLISECONDS("1e-3", "ms|msecs?|millis|milliseconds?"),
  SECONDS("1", "s|secs?|seconds?"),
  MINUTES("60", "mins?|minutes?"),
  HOURS("3600", "h|hrs?|hours?"),
  DAYS("86400", "d|days?");

  private static final double YEAR_1979 = 3e8;
  private static final double YEAR_2286 = 1e10;
  private static final double YEAR_1601 = -11_644_473_600.0;

  public final BigDecimal seconds;
  private final Pattern spellings;

  TimeUnits(String seconds, String spellings) {
    this.seconds = new BigDecimal(seconds);
    this.spellings = Pattern.compile(spellings);
  }

  public static Optional<TimeUnits> named(String word) {
    return Stream.of(values()).filter(unit -> unit.spellings.matcher(word).matches()).findAny();
  }

  /** The unit in which this number is a date of the computer age, if there is one. */
  public static Optional<TimeUnits> ofUnixTime(double number) {
    double sinceUnix = number * TICKS.seconds.doubleValue() + YEAR_1601;
    if (sinceUnix > YEAR_1979 && sinceUnix < YEAR_2286 / 3) {
      return Optional.of(TICKS);
    }
    return Stream.of(SECONDS, MILLISECONDS, MICROSECONDS, NANOSECONDS)
        .filter(unit -> number * unit.seconds.doubleValue() >= YEAR_1979)
        .filter(unit -> number * unit.seconds.doubleValue() < YEAR_2286)
        .findAny();
  }

  public String plural() {
    return this == TICKS ? "ticks of 100 ns" : name().toLowerCase(Locale.ROOT);
  }
}
