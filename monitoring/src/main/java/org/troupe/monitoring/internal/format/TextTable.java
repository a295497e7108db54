package org.troupe.monitoring.internal.format;

import java.util.ArrayList;
import java.util.List;

/** Columns of plain text, aligned with spaces. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  /** Adds a row; one without cells is a blank line. */
  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  /** Adds a row. Control characters in it, which a terminal would obey, become spaces. */
  public TextTable row(List<String> cells) {
    rows.add(cells.stream().map(TextTable::printable).toList());
    return this;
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
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(Math.max(0, widths[column] - cell.length()) + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String printable(String cell) {
    char[] characters = cell.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }
}
