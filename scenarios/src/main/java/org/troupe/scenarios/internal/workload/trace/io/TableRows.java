package org.troupe.scenarios.internal.workload.trace.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.text.FileLine;
import org.troupe.scenarios.internal.text.Lines;
import org.troupe.scenarios.internal.text.Separator;
import org.troupe.scenarios.internal.workload.trace.columns.CellSplitter;
import org.troupe.scenarios.internal.workload.trace.columns.TableLayout;

/** The requests of a table, or of a list of names. */
final class TableRows extends CellRows {
  private final TableLayout layout;
  private final Lines lines;

  private TableRows(TableLayout layout, TraceTimes times) {
    super(layout.columns(), layout.splitter().separator(), times);
    this.layout = layout;
    lines = new Lines(layout.columns().sample().place().file(), Long.MAX_VALUE);
  }

  static TraceFile file(TableLayout layout) {
    TraceFormat format = layout.wholeLines() ? TraceFormat.NAMES : TraceFormat.CSV;
    return file(format, layout.columns(), layout.notes(), times -> new TableRows(layout, times));
  }

  @Override
  @Nullable List<String> nextCells() {
    lines.skipThrough(layout.header());
    if (layout.wholeLines()) {
      return wholeLine();
    }
    List<String> cells = layout.splitter().nextRow(lines);
    if (cells != null && CellSplitter.filled(cells) > layout.width()) {
      throw lines.error(
          "the row has "
              + cells.size()
              + " cells, but the header has "
              + layout.width()
              + "; put quotation marks round a cell that holds the separator");
    }
    return cells;
  }

  private @Nullable List<String> wholeLine() {
    String line = lines.nextContent();
    if (line == null) {
      return null;
    }
    String text = Separator.trim(line);
    return text.startsWith("\"") && text.endsWith("\"") ? Separator.TAB.split(text) : List.of(text);
  }

  @Override
  FileLine place() {
    return lines.place();
  }

  @Override
  List<String> textNotes() {
    return notesOf(lines);
  }

  static List<String> notesOf(Lines lines) {
    List<String> notes = new ArrayList<>(lines.notes());
    if (lines.comments() > 0) {
      notes.add("lines of the trace that start with #, skipped as comments: " + lines.comments());
    }
    return notes;
  }

  @Override
  public void close() {
    lines.close();
  }
}
