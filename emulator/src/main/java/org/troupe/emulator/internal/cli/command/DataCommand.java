package org.troupe.emulator.internal.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.data.MapFetcher;
import org.troupe.emulator.internal.data.PublicMap;
import org.troupe.emulator.internal.failure.ExitStatus;
import org.troupe.scenarios.internal.config.DataFolders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code troupe data}, and its subcommand {@code fetch}. */
@Command(
    name = "data",
    description = "Gets the public maps that the examples use: 'troupe data fetch'.",
    subcommands = DataCommand.Fetch.class)
public final class DataCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    throw new ParameterException(spec.commandLine(), "did you mean 'troupe data fetch'?");
  }

  @Command(
      name = "fetch",
      description = {
        "Downloads the public maps and checks their SHA-256. Files that are there are skipped.",
        "They are those of Rocketfuel, the Topology Zoo, TopoHub, ndnSIM, Mini-NDN and BRITE."
      })
  static final class Fetch implements Callable<Integer> {
    @Option(
        names = "--base-url",
        paramLabel = "URL",
        description =
            "A mirror, which serves URL/OWNER/REPOSITORY/COMMIT/PATH. Default: ${DEFAULT-VALUE}")
    private String base = "https://raw.githubusercontent.com";

    @Option(
        names = "--out",
        paramLabel = "DIR",
        description =
            "Where to put them. Default: $XDG_DATA_HOME/troupe or else ~/.local/share/troupe,"
                + " where every command looks. For another folder, set TROUPE_DATA to it.")
    private @Nullable Path folder;

    @Spec private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
      PrintWriter err = spec.commandLine().getErr();
      Path target = folder == null ? DataFolders.user() : folder;
      MapFetcher.Outcome outcome =
          new MapFetcher(base, target, err::println).fetch(PublicMap.all());
      PrintWriter out = spec.commandLine().getOut();
      out.println(
          outcome.fetched() + " fetched, " + outcome.present() + " already in " + target + "\n");
      out.print(PublicMap.credits());
      outcome.problems().forEach(problem -> err.println("troupe: " + problem));
      return outcome.problems().isEmpty() ? 0 : ExitStatus.FAILED;
    }
  }
}
