package org.troupe.scenarios.internal.workload.trace.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.troupe.scenarios.internal.text.Lines;
import org.troupe.scenarios.internal.text.Separator;
import org.troupe.scenarios.internal.text.TextFiles;
import org.troupe.scenarios.internal.text.TextReader;
import org.troupe.scenarios.internal.workload.trace.columns.TableLayout;

/** The kinds of trace file, and how to tell them apart. */
public enum TraceFormat {
  CSV,
  NAMES,
  ACCESS_LOG,
  SQUID,
  JSONL,
  ORACLE_GENERAL;

  /** An object at the start of a line, below any comments and a title. */
  private static final Pattern JSON =
      Pattern.compile("\\s*+(#.*+\\s*+){0,20}+(.++\\s*+){0,2}?(\\[\\s*+)?\\{\\s*+\"");

  private static final int JSON_START = 4096;
  private static final int LOG_START = 5;

  /** The values of {@code workload.trace-format}. */
  public static List<String> names() {
    return Stream.concat(Stream.of(TraceSpec.AUTO), Stream.of(values()).map(TraceFormat::key))
        .toList();
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether a size is that of one response, which may be a part of the object or none of it. */
  public boolean isLog() {
    return this == ACCESS_LOG || this == SQUID;
  }

  /** The format that is set, or else told from the content; empty for a table or list of names. */
  static Optional<TraceFormat> of(Path file, TraceSpec spec) {
    if (!spec.format().equals(TraceSpec.AUTO)) {
      return Stream.of(values()).filter(each -> each.key().equals(spec.format())).findAny();
    } else if (OracleRows.fits(file)) {
      return Optional.of(ORACLE_GENERAL);
    } else if (JSON.matcher(start(file)).lookingAt()) {
      return Optional.of(JSONL);
    } else if (spec.columns().anyChosen()) {
      return Optional.empty();
    }
    return Lines.head(file, Long.MAX_VALUE, TableLayout.SAMPLE).stream()
        .filter(line -> !Separator.isComment(line.text()))
        .limit(LOG_START)
        .flatMap(line -> LogRows.formatOf(line.text()).stream())
        .findFirst();
  }

  private static CharSequence start(Path file) {
    try (TextReader text = TextFiles.open(file, Long.MAX_VALUE)) {
      char[] start = new char[JSON_START];
      return new String(start, 0, Math.max(0, text.read(start, 0, start.length)));
    }
  }
}
