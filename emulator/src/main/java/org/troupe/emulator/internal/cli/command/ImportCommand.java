package org.troupe.emulator.internal.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.troupe.emulator.internal.icarus.IcarusImport;
import org.troupe.emulator.internal.icarus.PythonProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code troupe import}, and its subcommand {@code icarus}. */
@Command(
    name = "import",
    description = "Turns another tool's experiments into a scenario: 'troupe import icarus'.",
    subcommands = ImportCommand.FromIcarus.class)
public final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    throw new ParameterException(spec.commandLine(), "did you mean 'troupe import icarus CONFIG'?");
  }

  @Command(
      name = "icarus",
      description = {
        "Prints a scenario with the experiments of an Icarus configuration.",
        "That is a Python program, and this command runs it. Icarus need not be installed."
      },
      footer = {
        "",
        "Example:",
        "  troupe import icarus config.py > icarus.conf",
        "  troupe sweep icarus.conf"
      })
  static final class FromIcarus implements Callable<Integer> {
    @Parameters(paramLabel = "CONFIG", description = "The file that 'icarus run' takes.")
    private Path config = Path.of("");

    @Option(
        names = "--skip",
        description = "Leaves out the experiments that cannot be carried over, and names them.")
    private boolean skip;

    @Option(
        names = "--python",
        paramLabel = "PROGRAM",
        description = "The Python 3 that runs it. Default: ${DEFAULT-VALUE}")
    private String python = "python3";

    @Option(
        names = "--timeout",
        paramLabel = "SECONDS",
        description = "How long it may run. Default: ${DEFAULT-VALUE}")
    private int seconds = 20;

    @Spec private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
      if (seconds < 1) {
        throw new ParameterException(spec.commandLine(), "--timeout must be at least 1");
      }
      PrintWriter err = spec.commandLine().getErr();
      err.println("running " + config + " with " + python);
      IcarusImport imported =
          IcarusImport.of(new PythonProcess(python, seconds).read(config), skip);
      imported.notes().forEach(note -> err.println("note: " + note));
      spec.commandLine().getOut().print(imported.scenario());
      return 0;
    }
  }
}
