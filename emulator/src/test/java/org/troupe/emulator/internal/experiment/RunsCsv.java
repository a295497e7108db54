package org.troupe.emulator.internal.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.troupe.emulator.internal.cli.Invocation;
import org.troupe.monitoring.internal.format.Csv;

/** Reads a result folder's tables, and runs their rows again. */
public final class RunsCsv {
  private RunsCsv() {}

  public static List<Map<String, String>> rows(Path file) throws IOException {
    List<List<String>> lines = Csv.parse(Files.readString(file));
    List<Map<String, String>> rows = new ArrayList<>();
    for (List<String> line : lines.subList(1, lines.size())) {
      Map<String, String> row = new LinkedHashMap<>();
      lines.get(0).forEach(column -> row.put(column, line.get(row.size())));
      rows.add(row);
    }
    return rows;
  }

  /** The digest of a row of runs.csv, run alone from the folder's scenario. */
  public static String digestAlone(Path folder, Map<String, String> row) {
    List<String> settings =
        row.entrySet().stream()
            .takeWhile(cell -> !cell.getKey().equals("hit_ratio"))
            .filter(cell -> !cell.getValue().isEmpty())
            .map(cell -> "--set=" + cell.getKey() + "=" + cell.getValue())
            .toList();
    String seed = "--set=seed=" + row.get("seed");
    return Invocation.of("run", folder.resolve("scenario.conf"), "--format=json", seed, settings)
        .result()
        .digest();
  }
}
