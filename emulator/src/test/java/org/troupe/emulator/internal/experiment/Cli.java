package org.troupe.emulator.internal.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.troupe.emulator.internal.cli.Main;
import org.troupe.monitoring.internal.format.Csv;
import org.troupe.monitoring.internal.result.ResultJson;

/** What a command line, run in this JVM, came to. */
public record Cli(int status, String out, String err) {

  public static Cli troupe(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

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
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "run",
                folder.resolve("scenario.conf"),
                "--format",
                "json",
                "--set",
                "seed=" + row.get("seed")));
    row.entrySet().stream()
        .takeWhile(cell -> !cell.getKey().equals("hit_ratio"))
        .filter(cell -> !cell.getValue().isEmpty())
        .forEach(cell -> arguments.addAll(List.of("--set", cell.getKey() + "=" + cell.getValue())));
    return ResultJson.read(troupe(arguments.toArray()).out()).digest();
  }
}
