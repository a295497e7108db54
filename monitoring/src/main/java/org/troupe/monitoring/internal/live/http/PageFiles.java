package org.troupe.monitoring.internal.live.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** The page's own files and its libraries, from the class path. Nothing else there is served. */
final class PageFiles {
  private static final String OWN = "/org/troupe/monitoring/page/";
  private static final String WEBJARS = "/META-INF/resources/webjars/";
  private static final Pattern OWN_NAME = Pattern.compile("[a-z]+\\.(html|css|js|svg)");
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "d3.js", WEBJARS + "d3/7.9.0/dist/d3.min.js",
          "uplot.js", WEBJARS + "uplot/1.6.30/dist/uPlot.iife.min.js",
          "uplot.css", WEBJARS + "uplot/1.6.30/dist/uPlot.min.css");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private PageFiles() {}

  static @Nullable HttpReply find(String name) {
    if (!LIBRARIES.containsKey(name) && !OWN_NAME.matcher(name).matches()) {
      return null;
    }
    String type = TYPES.get(name.substring(name.indexOf('.') + 1)) + "; charset=utf-8";
    try (InputStream in =
        PageFiles.class.getResourceAsStream(LIBRARIES.getOrDefault(name, OWN + name))) {
      return in == null ? null : HttpReply.of(HttpStatus.OK_200, type, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
