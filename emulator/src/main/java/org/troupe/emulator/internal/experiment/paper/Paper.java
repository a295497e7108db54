package org.troupe.emulator.internal.experiment.paper;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValueType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.troupe.emulator.internal.experiment.RunBatch;
import org.troupe.monitoring.internal.study.Cell;
import org.troupe.monitoring.internal.study.Claim;
import org.troupe.monitoring.internal.study.Dimension;
import org.troupe.monitoring.internal.study.Figure;
import org.troupe.monitoring.internal.study.Study;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.config.Assignment;
import org.troupe.scenarios.internal.scenario.Scenario;
import org.troupe.scenarios.internal.sweep.SweepSpec;
import org.troupe.scenarios.internal.text.Suggestions;

/** Reads a paper's set-up, figures and claims from the resource of its name. */
public final class Paper {
  public static final List<String> NAMES =
      List.of("cpepc", "cpcache", "ccep", "cluster-popularity");

  /**
   * How to reproduce it.
   *
   * @param standIn whether a generated map may take the place of a missing one
   * @param overrides the user's KEY=VALUE words
   */
  public record Request(String paper, boolean quick, boolean standIn, List<String> overrides) {}

  private final Request request;
  private final Config config;
  private final Config quick;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Dimension> dimensions = new LinkedHashMap<>();

  private Paper(Request request) {
    this.request = request;
    config = ConfigFactory.parseResources(Paper.class, request.paper() + ".conf").resolve();
    quick = request.quick() ? config.getConfig("quick") : ConfigFactory.empty();
  }

  /** The runs that reproduce a paper. */
  public static RunBatch batch(Request request) {
    if (!NAMES.contains(request.paper())) {
      throw new BadInputException(
          "unknown paper \"" + request.paper() + "\"" + Suggestions.hint(request.paper(), NAMES));
    }
    return new Paper(request).batch();
  }

  private RunBatch batch() {
    Study study = study();
    List<String> settings = new ArrayList<>(config.getStringList("scenario"));
    settings.addAll(strings(quick, "scenario"));
    settings.addAll(study.point(Cell.STANDARD).assignments());
    Scenario scenario =
        Scenario.parse("", "the paper's scenario", Path.of(""))
            .with(settings)
            .with(request.overrides());
    SweepSpec sweep = scenario.sweep().orElse(new SweepSpec(1, List.of()));
    requireFree(study, sweep);
    List<String> again = new ArrayList<>(List.of(request.paper()));
    if (request.quick()) {
      again.add("--quick");
    }
    if (request.standIn()) {
      again.add("--stand-in");
    }
    request.overrides().forEach(override -> again.addAll(List.of("--set", override)));
    String name = request.paper() + (request.quick() ? "-quick" : "");
    return new RunBatch(
        "reproduce",
        name,
        again,
        scenario,
        study,
        RunBatch.seeds(scenario.seed(), sweep.repeats()));
  }

  /** The figures' own values would silently replace the user's. */
  private void requireFree(Study study, SweepSpec sweep) {
    boolean ownGrid = !sweep.axes().isEmpty() || !sweep.points().isEmpty();
    for (String override : request.overrides()) {
      for (String key : leafKeys(override)) {
        if (study.keys().contains(key) || ownGrid) {
          throw new BadInputException(
              "--set "
                  + override
                  + ": the paper's figures choose "
                  + (ownGrid ? "what varies" : key)
                  + ". Use `troupe sweep` for a grid of your own");
        }
      }
    }
  }

  private static List<String> leafKeys(String override) {
    Assignment assignment = Assignment.parse(override);
    return assignment.over(ConfigFactory.empty().root()).toConfig().entrySet().stream()
        .map(leaf -> String.join(".", ConfigUtil.splitPath(leaf.getKey())))
        .toList();
  }

  private Study study() {
    warnings.addAll(strings(config, "warnings"));
    if (request.quick()) {
      warnings.add(
          "This is the quick grid, with fewer points and less behind each. Its verdicts can differ"
              + " from the full grid's.");
    }
    if (!request.overrides().isEmpty()) {
      warnings.add(
          "Changed from the usual set-up: " + String.join(", ", request.overrides()) + ".");
    }
    DimensionReader reader = new DimensionReader(quick, request.standIn(), warnings::add);
    for (Config entry : config.getConfigList("dimensions")) {
      dimensions.put(entry.getString("name"), reader.read(entry));
    }
    return new Study(
        config.getString("title"),
        List.of(
            "The paper: "
                + config.getString("paper")
                + ". All figures here come from Troupe's runs."),
        warnings,
        config.getStringList("assumptions"),
        List.copyOf(dimensions.values()),
        config.getConfigList("figures").stream().flatMap(entry -> figures(entry).stream()).toList(),
        config.getConfigList("claims").stream().map(this::claim).toList());
  }

  private List<Figure> figures(Config entry) {
    String x = entry.getString("x");
    String series = entry.hasPath("series") ? entry.getString("series") : null;
    Map<String, List<String>> grid = grid(entry, "grid");
    grid.computeIfAbsent(x, this::allLevels);
    if (series != null) {
      grid.computeIfAbsent(series, this::allLevels);
    }
    return entry.getStringList("metrics").stream()
        .map(
            metric ->
                new Figure(
                    entry.getString("id") + " " + metric,
                    entry.getString("heading"),
                    metric,
                    x,
                    series,
                    grid))
        .toList();
  }

  private Claim claim(Config entry) {
    Map<String, Double> claimed = new TreeMap<>();
    if (entry.hasPath("claimed")) {
      Config figures = entry.getConfig("claimed");
      figures
          .root()
          .keySet()
          .forEach(level -> claimed.put(level, figures.getDouble(ConfigUtil.quoteString(level))));
    }
    return new Claim(
        entry.getString("text"),
        entry.getString("metric"),
        Claim.Test.valueOf(entry.getString("test").toUpperCase(Locale.ROOT)),
        entry.hasPath("points"),
        grid(entry, "each"),
        grid(entry, "over"),
        grid(entry, "against"),
        claimed);
  }

  /** A block that gives, for some dimensions, a level, a list of levels, or "all". */
  private Map<String, List<String>> grid(Config entry, String key) {
    Map<String, List<String>> grid = new TreeMap<>();
    Config block = entry.hasPath(key) ? entry.getConfig(key) : ConfigFactory.empty();
    for (String name : new TreeSet<>(block.root().keySet())) {
      List<String> levels =
          block.getValue(name).valueType() == ConfigValueType.LIST
              ? block.getStringList(name)
              : List.of(block.getString(name));
      grid.put(name, levels.equals(List.of("all")) ? allLevels(name) : levels);
    }
    return grid;
  }

  private List<String> allLevels(String dimension) {
    return Objects.requireNonNull(dimensions.get(dimension), dimension).levelNames();
  }

  static List<String> strings(Config block, String path) {
    return block.hasPath(path) ? block.getStringList(path) : List.of();
  }
}
