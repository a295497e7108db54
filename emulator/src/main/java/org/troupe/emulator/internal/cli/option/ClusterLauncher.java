package org.troupe.emulator.internal.cli.option;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.cluster.coordinator.Coordinator;
import org.troupe.emulator.internal.cluster.transport.ClusterSecurity;
import org.troupe.emulator.internal.cluster.transport.ClusterSettings;
import org.troupe.emulator.internal.cluster.transport.Endpoint;
import org.troupe.emulator.internal.plan.Registry;
import org.troupe.scenarios.BadInputException;

/**
 * Acts on the cluster's options. The classes that hold them do not, because the parser loads every
 * type that their methods name, in a local run too.
 */
public final class ClusterLauncher {
  private static final int MOST_WORKERS = 127;

  private ClusterLauncher() {}

  /** Refuses bad options before anything is planned or written. */
  public static void check(ClusterOptions options) {
    Integer workers = options.workers;
    if (options.address != null) {
      security(options.who).permit(Endpoint.parse("--cluster", options.address));
    } else if (workers != null || options.who.keyStore != null || options.who.insecure) {
      throw new BadInputException("--workers, --tls and --insecure need --cluster HOST:PORT");
    }
    if (workers != null && (workers < 1 || workers > MOST_WORKERS)) {
      throw new BadInputException(
          "--workers must be from 1 to " + MOST_WORKERS + ", but is " + workers);
    }
  }

  public static ClusterSecurity security(SecurityOptions who) {
    return ClusterSecurity.of(
        who.keyStore, System.getenv(ClusterSecurity.PASSWORD_VARIABLE), who.insecure);
  }

  /** Starts to listen for workers; null without {@code --cluster}. */
  public static @Nullable Coordinator open(
      ClusterOptions options, Registry registry, PrintWriter err) {
    if (options.address == null) {
      return null;
    }
    Endpoint address = Endpoint.parse("--cluster", options.address);
    return new Coordinator(
        new ClusterSettings(address, security(options.who), ProductVersion.get(), registry),
        Objects.requireNonNullElse(options.workers, 1),
        note -> err.println("note: " + note));
  }

  /** Like {@link #open}, and waits for the workers. */
  public static @Nullable Coordinator gather(
      ClusterOptions options, Registry registry, PrintWriter err) throws InterruptedException {
    Coordinator coordinator = open(options, registry, err);
    if (coordinator != null) {
      coordinator.awaitWorkers();
    }
    return coordinator;
  }
}
