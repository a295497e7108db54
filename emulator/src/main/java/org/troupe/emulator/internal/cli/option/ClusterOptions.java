package org.troupe.emulator.internal.cli.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --cluster}, for every command that runs scenarios. */
public final class ClusterOptions {
  @Option(
      names = "--cluster",
      paramLabel = "HOST:PORT",
      description = "Has the work done by workers, which join at this address of this machine.")
  @Nullable String address;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "How many workers to wait for. More may join a sweep later. Default: 1.")
  @Nullable Integer workers;

  @Mixin SecurityOptions security;

  public boolean isOn() {
    return address != null;
  }
}
