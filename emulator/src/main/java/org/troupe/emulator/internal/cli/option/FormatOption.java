package org.troupe.emulator.internal.cli.option;

import org.troupe.monitoring.internal.format.OutputFormat;
import picocli.CommandLine.Option;

/** {@code --format}, for every command that prints a result. */
public final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "table|json|csv",
      description = "How to print the result. Default: table.")
  public OutputFormat format = OutputFormat.TABLE;
}
