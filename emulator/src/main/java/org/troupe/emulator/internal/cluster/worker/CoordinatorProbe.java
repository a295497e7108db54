package org.troupe.emulator.internal.cluster.worker;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.troupe.emulator.internal.cluster.transport.ClusterSecurity;
import org.troupe.emulator.internal.cluster.transport.Endpoint;
import org.troupe.scenarios.BadInputException;

/**
 * Tries the coordinator's port before a worker joins. That shows which of this machine's addresses
 * leads there, and why TLS fails, which Pekko would only log while it tries again for ever.
 */
final class CoordinatorProbe {
  private static final int CONNECT_MILLIS = 5000;
  private static final int VERDICT_MILLIS = 1000;
  private static final int PAUSE_MILLIS = 250;

  /** A coordinator that is just ending also cuts a handshake off. */
  private static final int REFUSALS_BELIEVED = 3;

  private CoordinatorProbe() {}

  /** Waits until the coordinator listens, and returns this end's address. */
  static InetAddress awaitListening(Endpoint coordinator, ClusterSecurity security)
      throws InterruptedException {
    security.permit(coordinator);
    int refusals = 0;
    while (true) {
      try (Socket socket = new Socket()) {
        socket.connect(coordinator.socketAddress(), CONNECT_MILLIS);
        InetAddress own = socket.getLocalAddress();
        Optional<String> refusal =
            security.context().flatMap(tls -> refusal(tls, socket, coordinator));
        if (refusal.isEmpty()) {
          return own;
        } else if (++refusals == REFUSALS_BELIEVED) {
          throw new BadInputException(
              "cannot join %s over TLS: %s. Both need --tls, and each must trust the other's certificate"
                  .formatted(coordinator, refusal.get()));
        }
      } catch (IOException notThereYet) {
        refusals = 0;
      }
      Thread.sleep(PAUSE_MILLIS);
    }
  }

  /** In TLS 1.3 a server judges the client after the handshake, and is silent if content. */
  private static Optional<String> refusal(SSLContext tls, Socket plain, Endpoint coordinator) {
    try (SSLSocket socket =
        (SSLSocket)
            tls.getSocketFactory()
                .createSocket(plain, coordinator.host(), coordinator.port(), true)) {
      socket.setSoTimeout(CONNECT_MILLIS);
      socket.startHandshake();
      socket.setSoTimeout(VERDICT_MILLIS);
      return socket.getInputStream().read() < 0
          ? Optional.of("it closed the connection")
          : Optional.empty();
    } catch (SocketTimeoutException silent) {
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
