package org.troupe.monitoring.internal.live.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** A whole answer, which is then written without a thread waiting on the client. */
record HttpReply(int status, HttpFields headers, byte[] body) {
  private static final JsonMapper PAGE =
      JsonMapper.builder().enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE).build();
  private static final HttpFields ALWAYS =
      HttpFields.build()
          // No outside request, no inline script, and no frame in which a click could be stolen.
          .put(
              "Content-Security-Policy",
              "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
          .put("X-Content-Type-Options", "nosniff")
          .put("Cross-Origin-Resource-Policy", "same-origin")
          .put(HttpHeader.CACHE_CONTROL, "no-store")
          .asImmutable();

  static HttpReply of(int status, String type, byte[] body) {
    return new HttpReply(status, ALWAYS, body).with(HttpHeader.CONTENT_TYPE, type);
  }

  static HttpReply json(int status, String json) {
    return of(status, "application/json", (json + "\n").getBytes(UTF_8));
  }

  /** A record for the page's scripts, whose JSDoc types mirror it. */
  static HttpReply forPage(@Nullable Record value) {
    return json(HttpStatus.OK_200, String.valueOf(PAGE.<JsonNode>valueToTree(value)));
  }

  static HttpReply error(int status, String cause) {
    return json(status, JsonNodeFactory.instance.objectNode().put("error", cause).toString());
  }

  HttpReply with(HttpHeader header, String value) {
    return new HttpReply(status, HttpFields.build(headers).put(header, value).asImmutable(), body);
  }

  void send(Response response, Callback done) {
    response.setStatus(status);
    response.getHeaders().add(headers);
    response.write(true, ByteBuffer.wrap(body), done);
  }
}
