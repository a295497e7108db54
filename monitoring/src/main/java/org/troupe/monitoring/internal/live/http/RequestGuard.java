package org.troupe.monitoring.internal.live.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** Decides from a request's headers who may look and who may change a run. */
final class RequestGuard {
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.[0-9]{1,3}){3}|\\[::1\\]");
  private static final Pattern PORT = Pattern.compile(":[0-9]*$");
  private static final String BEARER = "Bearer ";
  private static final int TOKEN_BYTES = 16;

  private final ListenAddress address;
  private final @Nullable String token;

  /** Off loopback there is always a token: the one given, or else a random one. */
  RequestGuard(ListenAddress address, @Nullable String givenToken) {
    this.address = address;
    this.token = givenToken != null || address.isLoopback() ? givenToken : randomToken();
  }

  private static String randomToken() {
    byte[] bytes = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  @Nullable String token() {
    return token;
  }

  /**
   * A site can point its own name at 127.0.0.1, and is then its own origin: only the Host header
   * gives it away. Any port will do, because a tunnel may use another.
   */
  @Nullable HttpReply refuseToShow(HttpFields headers) {
    String host = headers.get(HttpHeader.HOST);
    String name = host == null ? "" : PORT.matcher(host).replaceFirst("").toLowerCase(Locale.ROOT);
    if (!address.isLoopback()
        || LOOPBACK.matcher(name).matches()
        || name.equalsIgnoreCase(address.host())) {
      return null;
    }
    return HttpReply.error(
        HttpStatus.FORBIDDEN_403, "the Host header must name this machine's loopback");
  }

  @Nullable HttpReply refuseToChange(HttpFields headers) {
    if (!isFromOwnPage(headers)) {
      return HttpReply.error(
          HttpStatus.FORBIDDEN_403, "a page of another origin may not post faults");
    }
    if (token != null && !carries(headers, token)) {
      return HttpReply.error(
              HttpStatus.UNAUTHORIZED_401,
              "a fault needs the run's token: open the address that the run printed, or send the"
                  + " header \"Authorization: Bearer TOKEN\"")
          .with(HttpHeader.WWW_AUTHENTICATE, "Bearer");
    }
    // A form cannot send this type, and another site's script must first ask leave, in vain.
    String type = headers.get(HttpHeader.CONTENT_TYPE);
    if (type == null || !type.split(";", -1)[0].strip().equalsIgnoreCase("application/json")) {
      return HttpReply.error(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "the Content-Type must be application/json");
    }
    return null;
  }

  // Browsers send Origin with every POST, so a request without one is no site's doing.
  private static boolean isFromOwnPage(HttpFields headers) {
    String host = headers.get(HttpHeader.HOST);
    return headers.getValuesList(HttpHeader.ORIGIN).stream()
        .allMatch(
            o -> o.equalsIgnoreCase("http://" + host) || o.equalsIgnoreCase("https://" + host));
  }

  private static boolean carries(HttpFields headers, String token) {
    String offered = headers.get(HttpHeader.AUTHORIZATION);
    return offered != null
        && offered.regionMatches(true, 0, BEARER, 0, BEARER.length())
        && MessageDigest.isEqual(
            offered.substring(BEARER.length()).getBytes(UTF_8), token.getBytes(UTF_8));
  }
}
