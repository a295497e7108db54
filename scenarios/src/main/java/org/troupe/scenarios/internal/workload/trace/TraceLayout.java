package org.troupe.scenarios.internal.workload.trace;

import static org.troupe.scenarios.internal.text.FileLine.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.text.Decimals;
import org.troupe.scenarios.internal.text.FileLine;
import org.troupe.scenarios.internal.text.Lines;
import org.troupe.scenarios.internal.text.Lines.Line;
import org.troupe.scenarios.internal.text.Separator;

/**
 * Where a trace keeps what, as told from its first lines. Columns count from 0, or are {@link
 * #ABSENT}.
 *
 * @param separator null where each whole line is a name
 * @param header the number of the last line above the requests
 * @param width the most cells that a row may fill
 */
record TraceLayout(
    @Nullable Separator separator,
    long header,
    int width,
    int time,
    int consumer,
    int name,
    int size) {
  static final int ABSENT = -1;

  private static final int SAMPLE = 100;
  private static final TraceLayout NAMES = new TraceLayout(null, 0, 1, ABSENT, ABSENT, 0, ABSENT);

  static TraceLayout of(TraceSpec spec) {
    List<Line> head = Lines.head(spec.file(), Long.MAX_VALUE, SAMPLE);
    if (head.isEmpty()) {
      throw new BadInputException(spec.file() + ": the file is empty");
    }
    List<Line> rows = head.stream().filter(line -> !Separator.isComment(line.text())).toList();
    String name = spec.columns().name();
    if ("none".equals(name)) {
      throw new BadInputException("workload.columns.name: a trace cannot do without names");
    } else if (spec.format().equals("names") || rows.isEmpty()) {
      return NAMES;
    } else if (name != null && isPosition(name)) {
      return numbered(spec, rows);
    }
    return headed(spec, head, rows).orElseGet(() -> plain(spec, rows));
  }

  /** Looks for the line that heads the name column, below any title. */
  private static Optional<TraceLayout> headed(TraceSpec spec, List<Line> head, List<Line> rows) {
    String name = Separator.heading(spec.columns().name() == null ? "name" : spec.columns().name());
    Separator separator = separatorOf(rows);
    int usual = usualWidth(rows, separator);
    for (Line line : head) {
      List<String> cells = separator.split(line.text().replaceFirst("^\\h*+#", ""));
      List<String> headings = cells.stream().map(Separator::heading).toList();
      // In a list of names, "/name" is a request like any other.
      boolean request = usual == 1 && (cells.size() > 1 || line.text().contains("/"));
      if (headings.contains(name) && cells.size() >= Math.min(usual, 2) && !request) {
        TraceLayout table = table(spec, separator, line, cells, line.number());
        return Optional.of(
            usual == 1
                ? new TraceLayout(null, line.number(), 1, table.time, table.consumer, 0, table.size)
                : table);
      }
    }
    return Optional.empty();
  }

  /** With columns given by number, a header is optional. */
  private static TraceLayout numbered(TraceSpec spec, List<Line> rows) {
    Separator separator = separatorOf(rows);
    int usual = usualWidth(rows, separator);
    int first = 0;
    while (filled(separator.split(rows.get(first).text())) < Math.min(usual, 2)
        && first + 1 < rows.size()) {
      first++;
    }
    Line line = rows.get(first);
    List<String> cells = separator.split(line.text());
    List<String> below = separator.split(rows.get(Math.min(first + 1, rows.size() - 1)).text());
    boolean isHeader =
        cells.stream().noneMatch(TraceLayout::isValue)
            && (below.stream().anyMatch(TraceLayout::isValue)
                || cells.stream().anyMatch(cell -> cell.equalsIgnoreCase("name")));
    return table(spec, separator, line, cells, isHeader ? line.number() : line.number() - 1);
  }

  private static boolean isValue(String cell) {
    return Decimals.isNumber(cell) || TraceTimes.looksLikeDate(cell);
  }

  private static TraceLayout table(
      TraceSpec spec, Separator separator, Line line, List<String> cells, long header) {
    var place = new FileLine(spec.file(), line.number());
    TraceSpec.Columns chosen = spec.columns();
    return new TraceLayout(
        separator,
        header,
        header == line.number() ? cells.size() : Integer.MAX_VALUE,
        column("time", chosen.time(), cells, place),
        spec.consumer() == null ? column("consumer", chosen.consumer(), cells, place) : ABSENT,
        column("name", chosen.name(), cells, place),
        chosen.size() == null ? ABSENT : column("size", chosen.size(), cells, place));
  }

  private static int column(
      String key, @Nullable String chosen, List<String> cells, FileLine place) {
    if ("none".equals(chosen)) {
      return ABSENT;
    }
    List<String> headings =
        cells.stream()
            .map(Separator::heading)
            .map(
                each -> chosen == null && each.matches("time(s|sec|seconds|stamp)") ? "time" : each)
            .toList();
    String wanted = chosen == null ? key : Separator.heading(chosen);
    boolean byNumber = chosen != null && isPosition(chosen);
    int at = byNumber ? Integer.parseInt(wanted) - 1 : headings.indexOf(wanted);
    if (chosen != null && (at < 0 || at >= cells.size())) {
      throw place.error(
          "workload.columns."
              + key
              + " is "
              + quote(chosen)
              + ", but the columns, from 1, are "
              + quote(String.join(", ", cells)));
    }
    if (!byNumber && at != headings.lastIndexOf(wanted)) {
      throw place.error(
          "two columns are headed "
              + quote(wanted)
              + "; set workload.columns."
              + key
              + " to a number");
    }
    return at;
  }

  /** Takes each line as a name, unless that looks like a mistake. */
  private static TraceLayout plain(TraceSpec spec, List<Line> rows) {
    var place = new FileLine(spec.file(), rows.get(0).number());
    String first = Separator.trim(rows.get(0).text());
    TraceSpec.Columns chosen = spec.columns();
    boolean wantsTable =
        spec.format().equals("csv")
            || Stream.of(chosen.time(), chosen.consumer(), chosen.name(), chosen.size())
                .anyMatch(column -> column != null && !column.equals("none"));
    if (wantsTable || usualWidth(rows, separatorOf(rows)) > 1) {
      throw place.error(
          "no column is headed "
              + quote(chosen.name() == null ? "name" : chosen.name())
              + "; the file begins "
              + quote(first)
              + ". Set workload.columns.name to a header or a number from 1,"
              + " or workload.trace-format = names if each line is one name");
    }
    List<String> rest = rows.stream().skip(1).map(line -> Separator.trim(line.text())).toList();
    boolean odd =
        (!Decimals.isNumber(first) && rest.stream().allMatch(Decimals::isNumber))
            || (first.contains(" ") && rest.stream().noneMatch(line -> line.contains(" ")))
            || (!first.contains("/") && rest.stream().allMatch(line -> line.contains("/")));
    if (odd && rest.size() > 2 && !first.startsWith("\"")) {
      throw place.error(
          quote(first)
              + " is unlike the names below it. Start a title with #,"
              + " or set workload.trace-format = names if it is a request");
    }
    return NAMES;
  }

  /** The first separator that splits most rows alike. */
  private static Separator separatorOf(List<Line> rows) {
    return Stream.of(Separator.values())
        .filter(separator -> usualWidth(rows, separator) > 1)
        .min(
            Comparator.comparingLong(
                separator ->
                    rows.stream().filter(row -> separator.split(row.text()).size() < 2).count()))
        .orElse(Separator.COMMA);
  }

  /** The median count of cells, a tie going to the wider. */
  private static int usualWidth(List<Line> rows, Separator separator) {
    return rows.stream()
        .mapToInt(row -> filled(separator.split(row.text())))
        .sorted()
        .toArray()[rows.size() / 2];
  }

  /** The cells up to the last that holds something. */
  static int filled(List<String> cells) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return end;
  }

  private static boolean isPosition(String column) {
    return column.matches("\\d{1,6}");
  }
}
