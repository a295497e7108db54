package org.troupe.emulator.internal.plan;

import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import org.troupe.monitoring.internal.live.http.ListenAddress;
import org.troupe.scenarios.internal.config.Value;
import org.troupe.scenarios.internal.protocol.GatewaySpec;

/**
 * Where a gateway listens.
 *
 * @param host as it stands in a URL; empty for a Unix socket
 */
public record GatewayAddress(Transport transport, String host, SocketAddress socket) {
  /** How packets reach it. */
  public enum Transport {
    TCP,
    UNIX,
    WEB_SOCKET
  }

  private static final String FORMS = "HOST:PORT, unix:PATH or ws://HOST:PORT";

  /** Refuses an address that others can reach, unless the scenario allows it. */
  public static GatewayAddress of(GatewaySpec spec) {
    Value listen = spec.listen();
    String text = listen.text();
    if (text.startsWith("unix:")) {
      return unix(listen, text.replaceFirst("^unix:(//(?=/))?", ""));
    }
    ListenAddress address;
    try {
      address = ListenAddress.parse(text.replaceFirst("^(ws|tcp[46]?)://(.*?)/?$", "$2"));
    } catch (IllegalArgumentException e) {
      throw e.getCause() == null
          ? listen.expected(FORMS)
          : listen.error(String.valueOf(e.getMessage()));
    }
    if (!address.isLoopback() && !spec.allowRemote()) {
      throw listen.error(
          text
              + " is not on loopback, and anyone who reaches it may register prefixes; set"
              + " allow-remote = true on this gateway to accept that");
    }
    return new GatewayAddress(
        text.startsWith("ws://") ? Transport.WEB_SOCKET : Transport.TCP,
        address.host(),
        new InetSocketAddress(address.address(), address.port()));
  }

  private static GatewayAddress unix(Value listen, String path) {
    if (path.isEmpty() || path.indexOf(0) >= 0) {
      throw listen.expected(FORMS);
    }
    return new GatewayAddress(Transport.UNIX, "", UnixDomainSocketAddress.of(path));
  }

  boolean isRemote() {
    return socket instanceof InetSocketAddress inet && !inet.getAddress().isLoopbackAddress();
  }

  /** As a client is given it, once it is bound to this. */
  public String describe(SocketAddress bound) {
    return socket instanceof UnixDomainSocketAddress unix
        ? "unix://" + unix.getPath().toAbsolutePath()
        : (transport == Transport.TCP ? "tcp://" : "ws://")
            + host
            + ":"
            + ((InetSocketAddress) bound).getPort();
  }
}
