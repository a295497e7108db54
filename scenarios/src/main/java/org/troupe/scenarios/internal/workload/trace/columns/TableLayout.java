package org.troupe.scenarios.internal.workload.trace.columns;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.text.FileLine;
import org.troupe.scenarios.internal.text.Lines;
import org.troupe.scenarios.internal.text.Lines.Line;
import org.troupe.scenarios.internal.text.Separator;

/**
 * Where a table keeps what.
 *
 * @param wholeLines whether each whole line is a name
 * @param header the number of the last line above the requests
 * @param width the most cells that a row may fill
 * @param notes what was guessed
 */
public record TableLayout(
    CellSplitter splitter,
    boolean wholeLines,
    long header,
    int width,
    ColumnChoice columns,
    List<String> notes) {
  /** How many lines a layout is told from. */
  public static final int SAMPLE = 100;

  public static TableLayout of(Path file, String format, Columns chosen) {
    List<Line> head = Lines.head(file, Long.MAX_VALUE, SAMPLE);
    if (head.isEmpty()) {
      throw new BadInputException(file + ": the file is empty");
    }
    List<Line> rows = head.stream().filter(line -> !Separator.isComment(line.text())).toList();
    return format.equals("names") || rows.isEmpty()
        ? names(file, 0, List.of())
        : new TableStart(file, head, rows, chosen, format.equals("csv")).layout();
  }

  /** One name a line, below the line {@code header}. */
  static TableLayout names(Path file, long header, List<String> notes) {
    var sample =
        new ColumnChoice.Sample(new FileLine(file, 1), List.of(Heading.NONE), List.of(), false);
    var columns = new ColumnChoice(sample, new Columns(null, null, "1", null, false));
    return new TableLayout(new CellSplitter(Separator.SPACES, ""), true, header, 1, columns, notes);
  }

  /** Whether it has more of a trace than names, and nothing of an edge list. */
  public boolean isEvidentTrace() {
    List<String> headers = columns.sample().headings().stream().map(Heading::text).toList();
    return !ColumnNames.suggestMap(headers)
        && IntStream.of(columns.time, columns.user).anyMatch(at -> at != ColumnChoice.ABSENT);
  }
}
