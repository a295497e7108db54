package org.troupe.emulator.internal.experiment;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.troupe.monitoring.internal.storage.ResultFolder;
import org.troupe.monitoring.internal.study.Dimension;
import org.troupe.monitoring.internal.study.Dimension.Level;
import org.troupe.monitoring.internal.study.Study;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.scenario.Scenario;
import org.troupe.scenarios.internal.sweep.SweepAxis;
import org.troupe.scenarios.internal.sweep.SweepSpec;

/** Turns a scenario into the runs that {@code sweep} and {@code run} make of it. */
public final class ScenarioBatches {
  private static final String SEED = "seed";

  private ScenarioBatches() {}

  /** The sweep of a scenario file, or the built-in comparison if there is none. */
  public static RunBatch sweep(@Nullable Path file, List<String> overrides) {
    Scenario scenario = file == null ? comparison(overrides) : Scenario.load(file, overrides);
    String name = file == null ? "comparison" : nameOf(file);
    return sweep(
        scenario, name, file == null ? "A comparison of caching schemes" : "Sweep of " + name);
  }

  /** The sweep of a scenario, whose default folder starts with this name. */
  public static RunBatch sweep(Scenario scenario, String name, String title) {
    if (scenario.sweep().isEmpty()) {
      throw new BadInputException(
          scenario.origin("sweep")
              + ": has no sweep block. Add one, such as sweep { repeats = 10, vary {"
              + " strategy = [lce, cpepc] } }, or give --set sweep.repeats=10");
    }
    SweepSpec sweep = scenario.sweep().get();
    // Points take files by the resolved scenario's absolute paths, so a row runs again from
    // anywhere.
    Scenario stored = Scenario.parse(scenario.resolved(), ResultFolder.SCENARIO, Path.of(""));
    List<SweepAxis> resolved = stored.sweep().orElseThrow().axes();
    List<Dimension> dimensions = new ArrayList<>();
    List<Long> firstSeeds = List.of(scenario.seed());
    for (int index = 0; index < resolved.size(); index++) {
      SweepAxis axis = sweep.axes().get(index);
      if (axis.key().equals(SEED)) {
        firstSeeds =
            axis.values().stream()
                .map(seed -> scenario.with(List.of("seed=" + seed)).seed())
                .toList();
      } else {
        dimensions.add(dimension(axis, resolved.get(index)));
      }
    }
    TreeSet<Long> seeds = new TreeSet<>();
    firstSeeds.forEach(first -> seeds.addAll(RunBatch.seeds(first, sweep.repeats())));
    Study grid = Study.grid(title, dimensions);
    Study study =
        sweep.points().isEmpty() ? grid : new PointDimensions(scenario, stored).crossedWith(grid);
    return new RunBatch(
        "sweep", name, List.of(ResultFolder.SCENARIO), scenario, study, List.copyOf(seeds));
  }

  /** One run, as a grid of one point. */
  public static RunBatch single(Scenario scenario) {
    Study study = Study.grid("A run of " + scenario.strategy(), List.of());
    return new RunBatch(
        "run",
        "run",
        List.of(ResultFolder.SCENARIO),
        scenario.withoutSweep(),
        study,
        List.of(scenario.seed()));
  }

  private static Scenario comparison(List<String> overrides) {
    try (InputStream in =
        Objects.requireNonNull(ScenarioBatches.class.getResourceAsStream("comparison.conf"))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Scenario.parse(text, "the built-in comparison", Path.of(""), overrides);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Plots that must hold a key still take its middle value. */
  private static Dimension dimension(SweepAxis written, SweepAxis resolved) {
    List<Level> levels = new ArrayList<>();
    for (int index = 0; index < written.values().size(); index++) {
      String name = oneLine(written.values().get(index));
      levels.add(
          new Level(name, name, Map.of(written.key(), oneLine(resolved.values().get(index)))));
    }
    return new Dimension(
        written.key(), label(written), levels.get((levels.size() - 1) / 2).name(), levels);
  }

  /** A row of runs.csv is one line. */
  static String oneLine(String value) {
    return value.chars().anyMatch(Character::isISOControl) ? ConfigUtil.quoteString(value) : value;
  }

  /** Values that carry no unit of their own get it from the axis. */
  static String label(SweepAxis axis) {
    boolean bare = axis.values().stream().allMatch(value -> value.matches("[\\d.eE+-]+"));
    boolean shares = axis.values().stream().allMatch(value -> value.endsWith("%"));
    return switch (axis.key()) {
      case "strategy" -> "Strategy";
      case "cache.policy" -> "Replacement policy";
      case "cache.size" ->
          bare
              ? "Cache size (entries per router)"
              : shares ? "Cache size per router (share of the catalog)" : "Cache size per router";
      case "cache.budget" -> bare ? "Size of all caches (entries)" : "Size of all caches";
      case "workload.alpha" -> "Zipf exponent";
      case "workload.catalog" -> "Catalog size (names)";
      case "workload.rate" -> "Request rate (requests/s)";
      case "workload.requests" -> "Measured requests";
      case "workload.warmup" -> "Warm-up (requests)";
      case "workload.object-size" -> bare ? "Object size (bytes)" : "Object size";
      case "topology.routers" -> "Routers";
      case "topology", "topology.file" -> "Map";
      default -> axis.key();
    };
  }
}
