package org.troupe.monitoring.internal.storage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.troupe.monitoring.internal.format.ShellCommand;
import org.troupe.monitoring.internal.result.RunResult.Provenance;
import org.troupe.monitoring.internal.study.Study;

/**
 * What a result folder is for. It is written before the first run and never changes.
 *
 * @param format the layout of the folder
 * @param version of the product that made the runs
 * @param kind the command that made it: "run", "sweep" or "reproduce"
 * @param command the words of a command that makes the same results again
 * @param seeds each point runs once with each
 * @param notes what planning the runs warned of
 */
public record Manifest(
    int format,
    String version,
    String kind,
    List<String> command,
    String scenarioSha256,
    List<Input> inputs,
    List<Long> seeds,
    List<Provenance> schemes,
    List<String> notes,
    Study study) {

  /** The layout that this version writes, and the newest that it reads. */
  public static final int FORMAT = 1;

  /** JSON that lacks a key reads as null, which would otherwise fail far from here. */
  public Manifest {
    Stream.of(version, kind, command, scenarioSha256, inputs, seeds, schemes, notes, study)
        .forEach(Objects::requireNonNull);
  }

  /** A file that the results depend on: a map, a trace, a plug-in, or the product's own code. */
  public record Input(String key, String path, String sha256) {}

  /** The command that makes one run of a folder alone. */
  public String runAlone(Path folder, List<String> settings) {
    String scenario = folder.resolve(ResultFolder.SCENARIO).toString();
    List<String> words = new ArrayList<>(List.of("troupe", "run", scenario));
    settings.forEach(setting -> words.addAll(List.of("--set", setting)));
    inputs.stream()
        .filter(input -> input.key().equals("plug-in"))
        .forEach(input -> words.addAll(List.of("--plugin", input.path())));
    return ShellCommand.of(words);
  }

  /** How many runs the folder holds when it is complete. */
  public int plannedRuns() {
    return study.points().size() * seeds.size();
  }
}
