package org.troupe.emulator.internal.cluster.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.troupe.emulator.internal.experiment.Checksums;
import org.troupe.emulator.internal.plan.Registry;

/**
 * The code that a JVM runs. JVMs whose code differs could give different numbers.
 *
 * @param code a checksum of Troupe's own classes
 * @param plugins a checksum of the classes that come with each plug-in's scheme or policy
 */
public record CodeVersion(String version, String code, Map<String, String> plugins) {
  public static CodeVersion of(String version, Registry registry) {
    return new CodeVersion(version, Checksums.ofTroupe(), Checksums.ofPlugins(registry));
  }

  /** Why a worker with that build cannot work for a coordinator with this one. */
  public Optional<String> objectionTo(CodeVersion worker) {
    if (!version.equals(worker.version)) {
      return Optional.of(
          "the worker runs version %s, and the coordinator %s".formatted(worker.version, version));
    } else if (!code.equals(worker.code)) {
      return Optional.of(
          "the worker runs another build of version %s (%.16s) than the coordinator (%.16s)"
              .formatted(version, worker.code, code));
    }
    List<String> differences = new ArrayList<>();
    plugins.forEach(
        (name, checksum) -> {
          if (!worker.plugins.containsKey(name)) {
            differences.add("the worker lacks " + name);
          } else if (!checksum.equals(worker.plugins.get(name))) {
            differences.add("the worker has other code for " + name);
          }
        });
    worker.plugins.keySet().stream()
        .filter(name -> !plugins.containsKey(name))
        .forEach(name -> differences.add("the coordinator lacks " + name));
    return differences.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the plug-ins differ: %s. Give both the same --plugin files"
                .formatted(String.join(", ", differences)));
  }
}
