package org.troupe.emulator.internal.cli.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.troupe.emulator.internal.experiment.paper.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code troupe reproduce}. */
@Command(name = "reproduce", description = "Draws a paper's figures, and tests its claims.")
public final class ReproduceCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PAPER", description = "cpepc, cpcache, ccep or cluster-popularity.")
  private String paper = "";

  @Option(names = "--quick", description = "A small grid, for a first look.")
  private boolean quick;

  @Option(
      names = "--stand-in",
      description = "Uses a generated map where the paper's is missing, and labels it so.")
  private boolean standIn;

  @Mixin private SweepOptions options;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    return options.run(
        Paper.batch(new Paper.Request(paper, quick, standIn, options.overrides())), spec);
  }
}
