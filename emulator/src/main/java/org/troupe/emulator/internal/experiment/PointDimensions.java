package org.troupe.emulator.internal.experiment;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.troupe.monitoring.internal.storage.ResultFolder;
import org.troupe.monitoring.internal.study.Cell;
import org.troupe.monitoring.internal.study.Dimension;
import org.troupe.monitoring.internal.study.Dimension.Level;
import org.troupe.monitoring.internal.study.Point;
import org.troupe.monitoring.internal.study.Study;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.config.Assignment;
import org.troupe.scenarios.internal.scenario.Scenario;
import org.troupe.scenarios.internal.sweep.SweepAxis;
import org.troupe.scenarios.internal.sweep.SweepSpec.ListedPoint;

/**
 * Finds the axes of a list of points, so that it can be plotted and paired like a grid with gaps. A
 * strategy goes with its parameters, as does a policy; the keys of the map go together; and so do
 * keys that always change together.
 */
final class PointDimensions {
  private static final String POINT = "point";

  /** The most labelled points that can be the lines of one plot. */
  private static final int MOST_LINES = 20;

  private static final List<String> GROUPS = List.of("strategy", "cache.policy", "topology");

  /** Keys whose values need no name beside them. */
  private static final List<String> NAMING =
      List.of("strategy", "cache.policy", "topology.file", "topology.generator", "workload.trace");

  private final List<String> labels = new ArrayList<>();
  private final List<Map<String, String>> points = new ArrayList<>();
  private final List<String> keys;

  /** A point that leaves out a key which others set gets the value that is in force there. */
  PointDimensions(Scenario given, Scenario resolved) {
    List<ListedPoint> listed = resolved.sweep().orElseThrow().points();
    keys =
        listed.stream()
            .flatMap(point -> point.settings().keySet().stream())
            .distinct()
            .sorted(
                Comparator.comparingInt((String key) -> rank(GROUPS, groupOf(key)))
                    .thenComparingInt(key -> rank(NAMING, key))
                    .thenComparing(key -> key))
            .toList();
    for (ListedPoint point : listed) {
      Map<String, String> settings = new HashMap<>();
      point.settings().forEach((key, value) -> settings.put(key, ScenarioBatches.oneLine(value)));
      Map<String, String> inForce = inForce(given, settings);
      keys.stream()
          .filter(inForce::containsKey)
          .forEach(
              key ->
                  settings.putIfAbsent(
                      key, Assignment.textOf(Assignment.parse("v=" + inForce.get(key)).value())));
      points.add(settings);
      labels.add(point.label());
    }
  }

  private Map<String, String> inForce(Scenario given, Map<String, String> settings) {
    try {
      Scenario point = given.withoutSweep().with(new Point(settings).assignments());
      return Scenario.parse(point.resolved(), ResultFolder.SCENARIO, Path.of("")).settingsInForce();
    } catch (BadInputException e) {
      String where =
          "%s: in point %s of sweep.points: "
              .formatted(given.origin("sweep.points"), points.size() + 1);
      throw new BadInputException(where + e.getMessage());
    }
  }

  private static int rank(List<String> order, String name) {
    return order.contains(name) ? order.indexOf(name) : order.size();
  }

  private static String groupOf(String key) {
    return switch (key.split("\\.", 2)[0]) {
      case "strategies" -> "strategy";
      case "policies" -> "cache.policy";
      case "topology" -> "topology";
      default -> key;
    };
  }

  /** Each point, at every place of a grid. */
  Study crossedWith(Study grid) {
    List<Dimension> dimensions = new ArrayList<>();
    List<Cell> cells = new ArrayList<>(Collections.nCopies(points.size(), Cell.STANDARD));
    boolean labelled = labels.stream().anyMatch(label -> !label.isEmpty());
    boolean lines = labelled && points.size() <= MOST_LINES;
    if (labelled) {
      dimensions.add(dimension(lines ? keys : List.of(), true, cells));
    }
    if (!lines) {
      axes().forEach(axis -> dimensions.add(dimension(axis, false, cells)));
    }
    boolean gaps = dimensions.size() > 1;
    dimensions.addAll(grid.dimensions());
    List<Cell> places =
        cells.stream().distinct().flatMap(cell -> grid.cells().stream().map(cell::with)).toList();
    return Study.list(grid.title(), dimensions, gaps ? places : List.of());
  }

  /** The keys of each axis. */
  private List<List<String>> axes() {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    keys.forEach(key -> groups.computeIfAbsent(groupOf(key), group -> new ArrayList<>()).add(key));
    List<List<String>> axes = new ArrayList<>();
    for (List<String> group : groups.values()) {
      axes.stream()
          .filter(axis -> levels(group) == 1 || changeTogether(axis, group))
          .findFirst()
          .ifPresentOrElse(axis -> axis.addAll(group), () -> axes.add(group));
    }
    return axes;
  }

  private boolean changeTogether(List<String> some, List<String> others) {
    long pairs = levels(Stream.concat(some.stream(), others.stream()).toList());
    return pairs == levels(some) && pairs == levels(others);
  }

  private long levels(List<String> axis) {
    return points.stream().map(point -> part(point, axis)).distinct().count();
  }

  private static Map<String, String> part(Map<String, String> point, List<String> axis) {
    Map<String, String> part = new LinkedHashMap<>();
    axis.stream().filter(point::containsKey).forEach(key -> part.put(key, point.get(key)));
    return part;
  }

  /** The dimension of some keys. Each point's cell is moved to its level there. */
  private Dimension dimension(List<String> axis, boolean labelled, List<Cell> cells) {
    List<String> varying = axis.stream().filter(key -> levels(List.of(key)) > 1).toList();
    List<String> shown = varying.isEmpty() ? axis : varying;
    String name = labelled ? POINT : nameOf(shown);
    Map<String, Level> levels = new LinkedHashMap<>();
    for (int index = 0; index < points.size(); index++) {
      Map<String, String> settings = part(points.get(index), axis);
      String label =
          labelled && !labels.get(index).isEmpty() ? labels.get(index) : describe(settings, shown);
      while (!levels
          .computeIfAbsent(label, free -> new Level(free, free, settings))
          .settings()
          .equals(settings)) {
        label += " (" + (index + 1) + ")";
      }
      cells.set(index, cells.get(index).with(name, label));
    }
    String title =
        labelled
            ? "Point"
            : ScenarioBatches.label(new SweepAxis(name, List.copyOf(levels.keySet())));
    return new Dimension(name, title, null, List.copyOf(levels.values()));
  }

  private static String nameOf(List<String> shown) {
    List<String> groups = shown.stream().map(PointDimensions::groupOf).distinct().toList();
    return shown.size() == 1 ? shown.get(0) : String.join(" and ", groups);
  }

  private String describe(Map<String, String> settings, List<String> shown) {
    List<String> words = new ArrayList<>();
    part(settings, shown)
        .forEach(
            (key, value) -> {
              boolean bare = shown.size() == 1 || NAMING.contains(key);
              String name =
                  key.replaceFirst("^(topology|workload|(strategies|policies)\\.[^.]+)\\.", "");
              words.add(bare ? withoutSharedFolder(key, value) : name + "=" + value);
            });
    return words.isEmpty() ? "default" : String.join(" ", words);
  }

  private String withoutSharedFolder(String key, String value) {
    int end =
        NAMING.contains(key) && value.matches("[^\\[{\"].*")
            ? value.lastIndexOf(File.separatorChar)
            : -1;
    for (Map<String, String> point : points) {
      while (end >= 0 && !point.getOrDefault(key, value).startsWith(value.substring(0, end + 1))) {
        end = value.lastIndexOf(File.separatorChar, end - 1);
      }
    }
    return value.substring(end + 1);
  }
}
