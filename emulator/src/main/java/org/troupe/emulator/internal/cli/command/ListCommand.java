package org.troupe.emulator.internal.cli.command;

import java.util.concurrent.Callable;
import org.troupe.emulator.internal.cli.option.FormatOption;
import org.troupe.emulator.internal.cli.option.PluginOption;
import org.troupe.monitoring.internal.result.ResultJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code troupe list}. */
@Command(
    name = "list",
    description = "Lists the strategies, policies and generators, with parameters and provenance.")
public final class ListCommand implements Callable<Integer> {
  @Mixin private FormatOption output;
  @Mixin private PluginOption plugins;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    Listing listing = Listing.of(plugins.registry());
    String text =
        switch (output.format) {
          case TABLE -> listing.table();
          case JSON -> ResultJson.write(listing) + "\n";
          case CSV -> listing.csv();
        };
    spec.commandLine().getOut().print(text);
    return 0;
  }
}
