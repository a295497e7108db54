package org.troupe.emulator.internal.run;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.troupe.monitoring.internal.format.Csv;
import org.troupe.monitoring.internal.result.RunResult;

/** The independent results in TROUPE_ORACLE. A test that needs them is skipped without them. */
public final class Oracle {
  /** The system property that turns a sample of the slow comparisons into all of them. */
  public static final String EVERYTHING = "troupe.slow";

  private Oracle() {}

  public record Row(Map<String, String> cells) {
    public String text(String column) {
      return cells.get(column);
    }

    public double number(String column) {
      return Double.parseDouble(text(column));
    }

    public String key(String... columns) {
      return String.join(" ", List.of(columns).stream().map(this::text).toList());
    }
  }

  public record Means(double hitRatio, double latencyMs, double hitDistance) {
    public static Means of(String scenario, int seeds) {
      List<RunResult> runs =
          LongStream.rangeClosed(1, seeds)
              .mapToObj(seed -> Runs.run(scenario + "\nseed = " + seed))
              .toList();
      return new Means(
          runs.stream().mapToDouble(RunResult::hitRatio).sum() / seeds,
          runs.stream().mapToDouble(run -> run.latencyMs().mean()).sum() / seeds,
          runs.stream().mapToDouble(RunResult::hitDistance).sum() / seeds);
    }
  }

  public static boolean everything() {
    return Boolean.getBoolean(EVERYTHING);
  }

  public static Path file(String name) {
    return Runs.oracle().resolve(name);
  }

  public static String quoted(Path file) {
    return ConfigUtil.quoteString(file.toString());
  }

  public static List<Row> rows(String name) {
    try {
      List<List<String>> lines = Csv.parse(Files.readString(file(name)));
      return lines.stream().skip(1).map(line -> row(lines.get(0), line)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Row row(List<String> header, List<String> line) {
    Map<String, String> cells = new LinkedHashMap<>();
    header.forEach(column -> cells.put(column, line.get(cells.size())));
    return new Row(cells);
  }
}
