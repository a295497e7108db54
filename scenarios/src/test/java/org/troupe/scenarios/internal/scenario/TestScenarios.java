package org.troupe.scenarios.internal.scenario;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.topology.model.Network;

/** Short ways to make scenarios in tests. */
public final class TestScenarios {
  public static final Path ROOT = Path.of(System.getProperty("troupe.root", ".."));

  private TestScenarios() {}

  public static Scenario scenario(String hocon) {
    return Scenario.parse(hocon, "test.conf", Path.of(""));
  }

  public static Experiment experiment(String hocon) {
    return Experiment.of(scenario(hocon), new SetupCache());
  }

  /** An experiment on a map that is written to the folder first. */
  public static Experiment onMap(Path folder, String map, String hocon) {
    write(folder.resolve("map"), map);
    Scenario scenario = Scenario.parse("topology.file = map\n" + hocon, "test.conf", folder);
    return Experiment.of(scenario, new SetupCache());
  }

  public static AbstractThrowableAssert<?, ? extends Throwable> assertRefused(String hocon) {
    return assertThatThrownBy(() -> experiment(hocon)).isInstanceOf(BadInputException.class);
  }

  public static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.resolveSibling(""));
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Routers, consumers, sources and links. */
  public static List<Integer> counts(Network network) {
    return List.of(
        network.routers(), network.consumers(), network.sources(), network.links().size());
  }

  /** Each host as {@code id@router}. */
  public static List<String> hosts(Network network) {
    return IntStream.range(network.routers(), network.size())
        .mapToObj(host -> network.id(host) + "@" + network.id(network.routerOf(host)))
        .toList();
  }
}
