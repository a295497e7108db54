package org.troupe.scenarios.internal.scenario;

import com.typesafe.config.ConfigUtil;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.config.InputFiles;
import org.troupe.scenarios.internal.workload.trace.TraceStatistics;
import org.troupe.scenarios.internal.workload.trace.io.TraceFile;

/**
 * What a trace holds. The components are the keys that {@code troupe inspect} prints; {@link
 * TraceStatistics} explains them.
 */
public record TraceSummary(
    String file,
    String format,
    long requests,
    int names,
    @Nullable Integer users,
    double spanS,
    double rate,
    @Nullable Long bytes,
    @Nullable Long uniqueBytes,
    double onceShare,
    double zipfAlpha,
    List<String> notes) {
  private static final Pattern MAP_NAME =
      Pattern.compile("(?i).*\\.(graphml|gml|xml|intra|cch|conf|brite)(\\.\\w{2,3})?");

  /** Reads the trace of this name, which may be a folder's or a pattern, as the scenario says. */
  public static TraceSummary of(String name, Scenario settings) {
    Scenario scenario = reading(name, settings);
    InputFiles files = scenario.files(Scenario.TRACE_FILE).orElseThrow();
    TraceStatistics read = Objects.requireNonNull(scenario.workload().trace()).statistics(files);
    return new TraceSummary(
        files.shape() == InputFiles.Shape.ONE ? files.entries().get(0).file().toString() : name,
        read.format(),
        read.requests(),
        read.names(),
        read.users(),
        read.spanS(),
        read.rate(),
        read.bytes(),
        read.uniqueBytes(),
        read.onceShare(),
        read.zipfAlpha(),
        read.notes());
  }

  private static Scenario reading(String name, Scenario settings) {
    return settings.with(List.of(Scenario.TRACE_FILE + "=" + ConfigUtil.quoteString(name)));
  }

  /** Whether the settings or the file's name say that it is a map. */
  public static boolean isMap(String name, Scenario settings) {
    return settings.sets("topology.format") || MAP_NAME.matcher(name).matches();
  }

  /** Whether the settings or the file's start say that it is a trace. */
  public static boolean isTrace(String name, Scenario settings) {
    if (Stream.of("trace-format", "columns", "time-unit")
        .anyMatch(key -> settings.sets("workload." + key))) {
      return true;
    } else if (isMap(name, settings)) {
      return false;
    }
    InputFiles files;
    try {
      files = reading(name, settings).files(Scenario.TRACE_FILE).orElseThrow();
    } catch (BadInputException missing) {
      return false;
    }
    return files.shape() != InputFiles.Shape.ONE
        || TraceFile.isEvident(files.entries().get(0).file());
  }
}
