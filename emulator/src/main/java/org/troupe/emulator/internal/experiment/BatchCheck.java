package org.troupe.emulator.internal.experiment;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.troupe.emulator.internal.failure.RunFailure;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.plan.Planner;
import org.troupe.monitoring.internal.result.RunResult.Provenance;
import org.troupe.monitoring.internal.storage.Manifest;
import org.troupe.monitoring.internal.storage.Manifest.Input;
import org.troupe.monitoring.internal.study.Point;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.scenario.OutputSpec;
import org.troupe.scenarios.internal.scenario.Scenario;

/** Checks a batch before its first run, and gathers what its manifest says. */
public final class BatchCheck {
  private final RunBatch batch;
  private final Map<Path, String> files = new LinkedHashMap<>();
  private final Set<Provenance> schemes = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  public BatchCheck(RunBatch batch) {
    this.batch = batch;
  }

  /** Plans every point, so that bad input in the last one is found before any run. */
  public BatchCheck check(Planner planner) {
    Scenario base = batch.scenario().withoutSweep();
    for (Point point : batch.study().points()) {
      try {
        Plan plan = planner.plan(base.with(point.assignments(batch.seeds().get(0))));
        if (plan.workload().expectedEnd() == Nanos.NEVER) {
          throw new BadInputException(
              base.origin("duration") + ": a sweep's runs must end, so duration cannot be forever");
        }
        add(plan);
        OutputSpec output = plan.scenario().output();
        if (output.ndnsimTracers() || output.packetLog().isPresent()) {
          notes.add("A sweep writes no tracers or packet log; `troupe run --out` does.");
        }
      } catch (BadInputException e) {
        String where =
            point.settings().isEmpty()
                ? ""
                : "in the grid at " + String.join(" ", point.assignments()) + ": ";
        throw new BadInputException(where + String.valueOf(e.getMessage()));
      } catch (RunFailure e) {
        // A scheme that breaks is no bad input: its runs fail in their turn, and the others go on.
        base.with(point.assignments())
            .inputs()
            .forEach((key, file) -> files.putIfAbsent(file, key));
      }
    }
    return this;
  }

  /** Takes note of a plan that is made already. */
  public BatchCheck add(Plan plan) {
    plan.scenario().inputs().forEach((key, file) -> files.putIfAbsent(file, key));
    schemes.addAll(plan.schemes());
    notes.addAll(plan.notes());
    return this;
  }

  /** The manifest of the batch's folder. */
  public Manifest manifest(String version, List<Path> plugins) throws IOException {
    List<String> command = new ArrayList<>(List.of("troupe", batch.kind()));
    command.addAll(batch.again());
    for (Path plugin : plugins) {
      files.put(plugin.toAbsolutePath(), "plug-in");
      command.addAll(List.of("--plugin", plugin.toAbsolutePath().toString()));
    }
    List<Input> inputs = new ArrayList<>();
    for (Map.Entry<Path, String> file : files.entrySet()) {
      inputs.add(
          new Input(file.getValue(), file.getKey().toString(), Checksums.ofFile(file.getKey())));
    }
    // Whoever edits a scheme keeps the version number, and must not resume onto stale runs.
    inputs.add(new Input("code", "Troupe", Checksums.ofTroupe()));
    List<Provenance> strategiesFirst =
        schemes.stream().sorted((a, b) -> b.kind().compareTo(a.kind())).toList();
    return new Manifest(
        Manifest.FORMAT,
        version,
        batch.kind(),
        command,
        Checksums.of(batch.scenario().resolved()),
        inputs,
        batch.seeds(),
        strategiesFirst,
        List.copyOf(notes),
        batch.study());
  }

  /** A folder that the same command finds again, and a different one does not. */
  public static Path defaultFolder(RunBatch batch, Manifest manifest) {
    List<String> identity =
        new ArrayList<>(
            List.of(manifest.version(), manifest.scenarioSha256(), manifest.seeds().toString()));
    manifest.inputs().forEach(input -> identity.add(input.sha256()));
    manifest.study().points().forEach(point -> identity.addAll(point.assignments()));
    return Path.of(
        "results",
        batch.name() + "-" + Checksums.of(ConfigUtil.joinPath(identity)).substring(0, 8));
  }
}
