package org.troupe.emulator.internal.icarus;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.scenario.Scenario;

/**
 * A configuration as a scenario.
 *
 * @param notes what is left out or is not as in Icarus; the scenario starts with them too
 */
public record IcarusImport(String scenario, List<String> notes) {
  private static final String CHECKED = "scenario";

  private static final Map<String, String> COLLECTORS =
      Map.of(
          "LINK_LOAD",
          "LINK_LOAD becomes link_load, which has Troupe's packet sizes and only the links between"
              + " routers",
          "PATH_STRETCH",
          "PATH_STRETCH becomes path_stretch, which divides links by links; Icarus divides them by"
              + " nodes");

  /** With {@code skip}, an experiment that cannot be carried over is left out, and not refused. */
  public static IcarusImport of(IcarusConfig config, boolean skip) {
    var refusals = new ExperimentRemarks(config.queue());
    var remarks = new ExperimentRemarks(config.queue());
    List<QueueGrid.Entry> entries = translate(config, refusals, remarks);
    if (entries.isEmpty() || (!skip && !refusals.lines().isEmpty())) {
      throw new BadInputException(
          refusals.lines().stream()
                  .map(line -> config.file() + ": " + line)
                  .collect(Collectors.joining("\n"))
              + (entries.isEmpty() ? "" : "\n--skip imports the other experiments."));
    }
    List<String> notes = new ArrayList<>();
    refusals.lines().forEach(line -> notes.add("left out: " + line));
    notes.addAll(remarks.lines());
    for (String name : config.collectors()) {
      if (config.own().contains("collector " + name)) {
        notes.add("the collector " + name + " is the configuration's own code, and is left out");
      } else if (!name.equals("CACHE_HIT_RATIO") && !name.equals("LATENCY")) {
        notes.add(COLLECTORS.getOrDefault(name, "the collector " + name + " has no counterpart"));
      }
    }
    String text = new ScenarioText(config, QueueGrid.of(entries), notes).write();
    Scenario.parse(text, "the scenario made of " + config.file(), Path.of(""));
    return new IcarusImport(text, List.copyOf(notes));
  }

  private static List<QueueGrid.Entry> translate(
      IcarusConfig config, ExperimentRemarks refusals, ExperimentRemarks remarks) {
    List<QueueGrid.Entry> entries = new ArrayList<>();
    Set<Map<String, String>> seen = new HashSet<>();
    for (int place = 0; place < config.queue().size(); place++) {
      JsonNode experiment = config.queue().get(place);
      Translation translation;
      try {
        translation = new ExperimentTranslator(config, experiment).translate();
        check(translation);
      } catch (BadInputException e) {
        refusals.add(place, Objects.requireNonNull(e.getMessage()));
        continue;
      }
      if (seen.add(translation.settings())) {
        entries.add(
            new QueueGrid.Entry(
                translation.settings(),
                ExperimentRemarks.description(experiment),
                new ExperimentPart("strategy", experiment).label()));
      } else {
        translation.note("the same as an earlier one, and so not run again");
      }
      for (String note : translation.notes()) {
        remarks.add(place, note);
      }
    }
    return entries;
  }

  /** Holds the values to the limits of their keys, while the experiment can still be named. */
  private static void check(Translation translation) {
    try {
      Scenario.parse(ScenarioText.inline(translation.settings()), CHECKED, Path.of(""));
    } catch (BadInputException e) {
      throw new BadInputException(
          Objects.requireNonNull(e.getMessage()).replaceFirst("^" + CHECKED + "(:\\d+)?: ", ""));
    }
  }
}
