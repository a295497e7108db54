package org.troupe.monitoring.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rows of text, to be aligned with spaces or written as CSV. */
public class TextTable {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final List<List<String>> rows = new ArrayList<>();

  public TextTable() {}

  /** A table whose first row names the columns. */
  public TextTable(List<String> header, List<List<String>> body) {
    rows.add(header);
    rows.addAll(body);
  }

  /** Adds a row; one without cells is a blank line. */
  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  public TextTable row(List<String> cells) {
    rows.add(cells);
    return this;
  }

  public List<List<String>> rows() {
    return rows;
  }

  public String csv() {
    return rows.stream().map(Csv::line).collect(Collectors.joining());
  }

  /** The rows, each after this indent and with its line break. A row's last cell sets no width. */
  public String text(String indent) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size() - 1; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int column = 0; column < row.size(); column++) {
        // A terminal would obey control characters.
        String cell = CONTROL.matcher(row.get(column)).replaceAll(" ");
        line.append(cell).append(" ".repeat(Math.max(0, widths[column] - cell.length()) + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
