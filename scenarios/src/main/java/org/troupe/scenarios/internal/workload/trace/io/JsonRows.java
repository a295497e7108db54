package org.troupe.scenarios.internal.workload.trace.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.text.FileLine;
import org.troupe.scenarios.internal.text.Lines;
import org.troupe.scenarios.internal.text.Separator;
import org.troupe.scenarios.internal.workload.trace.columns.ColumnChoice;
import org.troupe.scenarios.internal.workload.trace.columns.ColumnNames;
import org.troupe.scenarios.internal.workload.trace.columns.Columns;
import org.troupe.scenarios.internal.workload.trace.columns.Heading;
import org.troupe.scenarios.internal.workload.trace.columns.TableLayout;

/** The requests of a file of JSON objects, whose keys are the columns. */
final class JsonRows extends CellRows {
  private final Map<String, Integer> columnOfKey = new HashMap<>();
  private final JsonRecords records;

  private JsonRows(Path file, List<String> keys, ColumnChoice columns, TraceTimes times) {
    super(columns, Separator.COMMA, times);
    keys.forEach(key -> columnOfKey.put(key, columnOfKey.size()));
    records = new JsonRecords(file);
  }

  /** The keys of the first object. */
  static List<String> keys(Path file) {
    return keysOf(sample(file, 1));
  }

  static TraceFile file(Path file, Columns chosen) {
    List<Map<String, String>> first = sample(file, TableLayout.SAMPLE);
    List<String> keys = keysOf(first);
    if (keys.isEmpty()) {
      throw new BadInputException(file + ": the file holds no JSON object with a key");
    }
    List<List<String>> rows =
        first.stream()
            .map(record -> keys.stream().map(key -> record.getOrDefault(key, "")).toList())
            .toList();
    List<Heading> headings = keys.stream().map(JsonRows::heading).toList();
    var columns =
        new ColumnChoice(
            new ColumnChoice.Sample(new FileLine(file, 1), headings, rows, true), chosen);
    return file(
        TraceFormat.JSONL,
        columns,
        columns.notes(),
        times -> new JsonRows(file, keys, columns, times));
  }

  /** "request.url" is known as a whole, but "http.url" by its end. "user.name" is no name. */
  private static Heading heading(String key) {
    Heading whole = Heading.of(key);
    Heading last = Heading.of(key.substring(key.lastIndexOf('.') + 1));
    boolean vague = last.stem().equals("name") || last.stem().equals("id");
    return ColumnNames.isKnown(whole.stem()) || vague
        ? whole
        : new Heading(key, last.stem(), last.remarks());
  }

  private static List<Map<String, String>> sample(Path file, int count) {
    List<Map<String, String>> sample = new ArrayList<>();
    try (var records = new JsonRecords(file)) {
      while (sample.size() < count && records.characters() < Lines.MAX_LENGTH) {
        Map<String, String> record = new LinkedHashMap<>();
        if (!records.next(record::put)) {
          break;
        }
        sample.add(record);
      }
    }
    return sample;
  }

  private static List<String> keysOf(List<Map<String, String>> records) {
    return records.stream().flatMap(record -> record.keySet().stream()).distinct().toList();
  }

  @Override
  @Nullable List<String> nextCells() {
    List<String> cells = new ArrayList<>(Collections.nCopies(columnOfKey.size(), ""));
    boolean found =
        records.next(
            (key, value) -> {
              Integer column = columnOfKey.get(key);
              if (column != null) {
                cells.set(column, value);
              }
            });
    return found ? cells : null;
  }

  @Override
  FileLine place() {
    return records.place();
  }

  @Override
  List<String> textNotes() {
    return records.notes();
  }

  @Override
  public void close() {
    records.close();
  }
}
