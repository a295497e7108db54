package org.troupe.monitoring.internal.format;

import java.util.List;

/** Rows of text under column heads. */
public record Table(List<String> header, List<List<String>> rows) {

  public String csv() {
    StringBuilder text = new StringBuilder(Csv.line(header));
    rows.forEach(row -> text.append(Csv.line(row)));
    return text.toString();
  }

  public String text() {
    TextTable table = new TextTable().row(header);
    rows.forEach(table::row);
    return table.text("");
  }
}
