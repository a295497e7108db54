package org.troupe.emulator.internal.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.experiment.ScenarioBatches;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code troupe sweep}. */
@Command(
    name = "sweep",
    description = "Runs every combination in a scenario's sweep, and draws a report.")
public final class SweepCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A scenario file with a sweep block. Default: a comparison of six schemes.")
  private @Nullable Path file;

  @Mixin private SweepOptions options;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    return options.run(ScenarioBatches.sweep(file, options.overrides()), spec);
  }
}
