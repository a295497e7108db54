package org.troupe.emulator.internal.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.troupe.emulator.internal.plan.Registry;
import picocli.CommandLine.Option;

/** {@code --plugin}, for every command that uses schemes. */
public final class PluginOption {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Loads the schemes and policies in a JAR. Repeatable.")
  public List<Path> jars = new ArrayList<>();

  public Registry registry() {
    return Registry.load(jars);
  }
}
