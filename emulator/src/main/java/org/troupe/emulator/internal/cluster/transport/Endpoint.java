package org.troupe.emulator.internal.cluster.transport;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.troupe.monitoring.internal.live.http.ListenAddress;
import org.troupe.scenarios.BadInputException;

/**
 * Where a JVM of the cluster listens.
 *
 * @param port 0 for any free one
 */
public record Endpoint(InetAddress address, int port) {
  /** Reads an option's {@code HOST:PORT}, or a bare port, which means loopback. */
  public static Endpoint parse(String option, String text) {
    ListenAddress parsed;
    try {
      parsed = ListenAddress.parse(text);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(option + " " + text + ": " + e.getMessage());
    }
    if (parsed.address().isAnyLocalAddress()) {
      throw new BadInputException(
          option + " " + text + ": give the one address at which the others reach that machine");
    }
    return new Endpoint(parsed.address(), parsed.port());
  }

  /** Always numeric: Pekko compares addresses as text, so two names of one host would differ. */
  public String host() {
    String numeric = address.getHostAddress();
    return address instanceof Inet6Address ? "[" + numeric + "]" : numeric;
  }

  public InetSocketAddress socketAddress() {
    return new InetSocketAddress(address, port);
  }

  @Override
  public String toString() {
    return host() + ":" + port;
  }
}
