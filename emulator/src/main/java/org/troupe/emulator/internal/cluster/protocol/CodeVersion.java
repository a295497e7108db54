package org.troupe.emulator.internal.cluster.protocol;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.troupe.actors.internal.runtime.RunContext;
import org.troupe.emulator.internal.plan.Registry;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.scenario.Scenario;
import org.troupe.strategies.internal.baseline.classic.Lce;

/**
 * The code that a JVM runs. JVMs whose code differs could give different numbers.
 *
 * @param code a checksum of Troupe's own classes
 * @param plugins a checksum of the classes that come with each plug-in's scheme or policy
 */
public record CodeVersion(String version, String code, Map<String, String> plugins) {
  private static final List<Class<?>> ONE_OF_EACH_MODULE =
      List.of(Scenario.class, RunResult.class, RunContext.class, Lce.class, CodeVersion.class);

  public static CodeVersion of(String version, Registry registry) {
    List<Path> own = ONE_OF_EACH_MODULE.stream().map(CodeVersion::sourceOf).distinct().toList();
    Map<String, Path> sources = new TreeMap<>();
    registry
        .schemes()
        .forEach((name, it) -> sources.put("strategy " + name, sourceOf(it.getClass())));
    registry
        .policies()
        .forEach((name, it) -> sources.put("policy " + name, sourceOf(it.getClass())));
    Map<Path, String> checksums = new HashMap<>();
    Map<String, String> plugins = new TreeMap<>();
    sources.forEach(
        (name, source) -> {
          if (!own.contains(source)) {
            plugins.put(name, checksums.computeIfAbsent(source, one -> checksum(List.of(one))));
          }
        });
    return new CodeVersion(version, checksum(own), plugins);
  }

  /** Why a worker with that build cannot work for a coordinator with this one. */
  public Optional<String> objectionTo(CodeVersion worker) {
    if (!version.equals(worker.version)) {
      return Optional.of(
          "the worker runs version %s, and the coordinator %s".formatted(worker.version, version));
    } else if (!code.equals(worker.code)) {
      return Optional.of(
          "the worker runs another build of version %s (%s) than the coordinator (%s)"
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

  private static Path sourceOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Of class files alone, so that it is the same for a folder and for any JAR made of it. */
  private static String checksum(List<Path> sources) {
    long sum = 0;
    for (Path source : sources) {
      try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source);
          Stream<Path> files = Files.walk(jar == null ? source : jar.getPath("/"))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
          CRC32 crc = new CRC32();
          crc.update(Files.readAllBytes(file));
          sum += Seeds.mix(crc.getValue());
        }
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + source + ": " + e, e);
      }
    }
    return HexFormat.of().toHexDigits(sum);
  }
}
