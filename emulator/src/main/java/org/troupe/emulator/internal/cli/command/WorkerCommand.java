package org.troupe.emulator.internal.cli.command;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.cli.option.ClusterLauncher;
import org.troupe.emulator.internal.cli.option.PluginOption;
import org.troupe.emulator.internal.cli.option.RunningOptions;
import org.troupe.emulator.internal.cli.option.SecurityOptions;
import org.troupe.emulator.internal.cluster.transport.Endpoint;
import org.troupe.emulator.internal.cluster.worker.Worker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code troupe worker}. */
@Command(name = "worker", description = "Works for a run or sweep that was started with --cluster.")
public final class WorkerCommand implements Callable<Integer> {
  @Option(
      names = "--join",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The address given to --cluster. The worker waits until it is listened on.")
  private String join = "";

  @Option(
      names = "--bind",
      paramLabel = "HOST:PORT",
      description = "This worker's own address. Default: the one that leads to --join, any port.")
  private @Nullable String bind;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. Default: all cores.")
  private @Nullable Integer threads;

  @Option(names = "--stay", description = "Waits for the next command when one has ended.")
  private boolean stay;

  @Mixin private PluginOption plugins;
  @Mixin private SecurityOptions security;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Worker worker =
        new Worker(
            ClusterLauncher.settings("--join", join, security, plugins.registry()),
            bind == null ? null : Endpoint.parse("--bind", bind),
            RunningOptions.threads(threads),
            note -> err.println("note: " + note));
    do {
      worker.serveOneCommand();
    } while (stay);
    return 0;
  }
}
