package org.troupe.monitoring.internal.live.http;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where to serve.
 *
 * @param host as it stands in a URL, so an IPv6 address has brackets
 * @param port 0 for any free one
 */
public record ListenAddress(String host, InetAddress address, int port) {
  private static final Pattern FORM =
      Pattern.compile("(?:(\\[[^\\]]+\\]|[^:\\[\\]/\\s]*):)?([0-9]{1,5})");
  private static final int LAST_PORT = 65_535;

  /**
   * Reads {@code HOST:PORT}, or a bare port, which means loopback.
   *
   * @throws IllegalArgumentException with the cause, for the user
   */
  public static ListenAddress parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > LAST_PORT) {
      throw new IllegalArgumentException(
          "expected PORT or HOST:PORT with a port up to 65535, such as 127.0.0.1:9464");
    }
    String host = parts.group(1) == null || parts.group(1).isEmpty() ? "127.0.0.1" : parts.group(1);
    try {
      return new ListenAddress(host, InetAddress.getByName(host), Integer.parseInt(parts.group(2)));
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException("no host is called " + host, e);
    }
  }

  public boolean isLoopback() {
    return address.isLoopbackAddress();
  }

  /** A host that a browser on this machine can open. */
  String reachableHost() {
    if (!address.isAnyLocalAddress()) {
      return host;
    }
    return address instanceof Inet6Address ? "[::1]" : "127.0.0.1";
  }
}
