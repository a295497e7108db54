package org.troupe.emulator.internal.experiment.paper;

import static org.troupe.emulator.internal.experiment.paper.Paper.strings;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.troupe.monitoring.internal.study.Dimension;
import org.troupe.monitoring.internal.study.Dimension.Level;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.config.DataFolders;

/**
 * Reads one dimension of a paper: the values of one key, and levels that set several.
 *
 * @param quick what the quick grid changes; empty for the full grid
 */
record DimensionReader(Config quick, boolean standIn, Consumer<String> warnings) {

  Dimension read(Config entry) {
    String name = entry.getString("name");
    List<Level> levels = new ArrayList<>();
    strings(entry, "values")
        .forEach(
            value -> levels.add(new Level(value, value, Map.of(entry.getString("key"), value))));
    if (entry.hasPath("levels")) {
      entry.getConfigList("levels").forEach(level -> levels.add(level(level)));
    }
    levels.removeIf(level -> strings(quick, "without." + name).contains(level.name()));
    if (!entry.hasPath("standard")) {
      return new Dimension(name, entry.getString("label"), null, levels);
    }
    String standard =
        quick.hasPath("standard." + name)
            ? quick.getString("standard." + name)
            : entry.getString("standard");
    Level usual =
        levels.stream().filter(level -> level.name().equals(standard)).findFirst().orElseThrow();
    return new Dimension(
        name,
        entry.getString("label"),
        standard,
        levels.stream().map(level -> undoing(usual, level)).toList());
  }

  /** The scenario is the standard point, so a level must unset what only the standard one sets. */
  private static Level undoing(Level standard, Level level) {
    Map<String, String> settings = new LinkedHashMap<>(level.settings());
    standard.settings().keySet().forEach(key -> settings.putIfAbsent(key, "null"));
    return new Level(level.name(), level.label(), settings);
  }

  private Level level(Config entry) {
    String name = entry.getString("name");
    Map<String, String> settings = settings(entry.getStringList("set"));
    String file = settings.get("topology.file");
    try {
      if (file != null) {
        DataFolders.find(file, Path.of(""), "the paper's map " + name);
      }
      return new Level(name, entry.hasPath("label") ? entry.getString("label") : name, settings);
    } catch (BadInputException missing) {
      if (!standIn) {
        throw new BadInputException(
            missing.getMessage()
                + "\n"
                + "Or add --stand-in to use a generated map of the same size, which the report"
                + " labels as such.");
      }
      warnings.accept(
          "The paper's map "
              + name
              + " was not found, and a generated stand-in took its place. Results on it say little"
              + " about the paper's figures.");
      return new Level(name, name + " stand-in", settings(entry.getStringList("stand-in")));
    }
  }

  private static Map<String, String> settings(List<String> assignments) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      settings.put(assignment.substring(0, equals), assignment.substring(equals + 1));
    }
    return settings;
  }
}
