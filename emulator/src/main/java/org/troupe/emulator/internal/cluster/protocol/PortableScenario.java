package org.troupe.emulator.internal.cluster.protocol;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.troupe.scenarios.internal.scenario.Scenario;

/**
 * A scenario as it travels.
 *
 * @param inputs by the key that names them; their bytes have gone ahead
 */
public record PortableScenario(String text, Map<String, Input> inputs) {
  /** A file that a worker has been sent. It keeps its name, which can tell its format. */
  public record Input(int number, String name) {}

  public static PortableScenario of(Scenario scenario, Function<Path, Input> upload) {
    Map<String, Input> inputs = new LinkedHashMap<>();
    scenario.inputs().forEach((key, file) -> inputs.put(key, upload.apply(file)));
    return new PortableScenario(scenario.withoutSweep().resolved(), inputs);
  }

  /** The scenario, reading the worker's copies of its files. */
  public Scenario open(Path folder, Function<Input, Path> copies) {
    Map<String, Path> paths = new LinkedHashMap<>();
    inputs.forEach((key, file) -> paths.put(key, copies.apply(file)));
    return Scenario.parse(text, "the coordinator's scenario", folder).withInputs(paths);
  }
}
