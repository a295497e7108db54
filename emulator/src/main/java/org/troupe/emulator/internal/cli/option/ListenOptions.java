package org.troupe.emulator.internal.cli.option;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.cli.terminal.StopSignals;
import org.troupe.monitoring.internal.live.http.ListenAddress;
import org.troupe.monitoring.internal.live.http.LiveServer;
import org.troupe.monitoring.internal.live.model.LiveStatus;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.config.Units;
import picocli.CommandLine.Option;

/** {@code --listen} and {@code --linger}, for every command that runs scenarios. */
public final class ListenOptions {
  // Not an option, because other users of a machine can read a command line.
  private static final String TOKEN_VARIABLE = "TROUPE_TOKEN";

  @Option(
      names = "--listen",
      paramLabel = "[HOST:]PORT",
      description = "Serves the live page and /metrics. A bare port binds to loopback.")
  private @Nullable String address;

  @Option(
      names = "--linger",
      paramLabel = "TIME",
      description = "Goes on serving for this long after the end, as in 30s, or 'forever'.")
  private @Nullable String linger;

  private long lingerNanos;

  public boolean isOn() {
    return address != null;
  }

  /** Refuses {@code --linger}, and a command's own such option, without {@code --listen}. */
  public void require(String option, boolean given) {
    if ((given || linger != null) && !isOn()) {
      throw new BadInputException((given ? option : "--linger") + " needs --listen");
    }
  }

  /** Starts serving a status, which a command does before any long set-up. */
  public LiveServer serve(LiveStatus status, PrintWriter err) {
    String token = givenToken();
    lingerNanos = readLinger();
    LiveServer server;
    try {
      server = new LiveServer(ListenAddress.parse(Objects.requireNonNull(address)), token, status);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--listen " + address + ": " + e.getMessage());
    } catch (IOException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new BadInputException(
          "--listen %s: cannot listen there: %s. Choose another address, or port 0 for a free one."
              .formatted(address, cause.getMessage()));
    }
    err.println("note: the live page is at " + server.url() + tokenSuffix(server.token()));
    return server;
  }

  private static @Nullable String givenToken() {
    String token = System.getenv(TOKEN_VARIABLE);
    if (token == null || token.isEmpty()) {
      return null;
    }
    if (!token.matches("[!-~]+")) {
      throw new BadInputException(TOKEN_VARIABLE + " may hold only printable ASCII, and no space");
    }
    return token;
  }

  /** A secret that the user chose stays out of logs. */
  private static String tokenSuffix(@Nullable String token) {
    if (token == null) {
      return "";
    }
    return "#token=" + (givenToken() == null ? token : "$" + TOKEN_VARIABLE);
  }

  private long readLinger() {
    if (linger == null) {
      return 0;
    }
    if (linger.equals("forever")) {
      return Nanos.NEVER;
    }
    String problem = "--linger " + linger + ": expected a time such as 30s, or forever";
    BigDecimal nanos = Units.TIME.parse(linger).orElseThrow(() -> new BadInputException(problem));
    return nanos.min(BigDecimal.valueOf(Nanos.NEVER)).longValue();
  }

  /** Keeps serving once the work is done, until the time is up or a signal comes. */
  public void linger(PrintWriter err) throws InterruptedException {
    if (lingerNanos > 0) {
      try (StopSignals signals = new StopSignals(() -> {})) {
        err.println("note: still serving (--linger " + linger + "); Ctrl-C ends that");
        signals.await(lingerNanos);
      }
    }
  }
}
