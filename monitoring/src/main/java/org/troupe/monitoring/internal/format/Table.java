package org.troupe.monitoring.internal.format;

import java.util.List;

/** Rows of text under column heads. */
public final class Table extends TextTable {
  public Table(List<String> header, List<List<String>> rows) {
    super(header, rows);
  }
}
