package org.troupe.emulator.internal.data;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.troupe.emulator.internal.failure.IoReasons;
import org.troupe.monitoring.internal.storage.SafeFiles;
import org.troupe.scenarios.BadInputException;

/** Downloads maps into a folder. A file appears only whole and checked, and replaces nothing. */
public final class MapFetcher {
  private static final int TIMEOUT_MS = 30_000;
  private static final int LAST_PORT = 65_535;

  /** How many files came, how many were there, and what went wrong with the others. */
  public record Outcome(int fetched, int present, List<String> problems) {}

  private final String base;
  private final Path folder;
  private final Consumer<String> progress;

  public MapFetcher(String base, Path folder, Consumer<String> progress) {
    if (!isWebAddress(base)) {
      throw new BadInputException("--base-url: \"" + base + "\" is not an http or https address");
    }
    this.base = base.endsWith("/") ? base : base + "/";
    this.folder = folder;
    this.progress = progress;
  }

  private static boolean isWebAddress(String text) {
    try {
      URI address = new URI(text);
      return text.matches("(?i)https?://[^?#]+")
          && address.getHost() != null
          && address.getPort() <= LAST_PORT;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** Goes on past a bad file, but stops when the server or the disk fails. */
  public Outcome fetch(List<PublicMap> maps) {
    List<String> problems = new ArrayList<>();
    int fetched = 0;
    int present = 0;
    for (PublicMap map : maps) {
      Path file = folder.resolve(map.path());
      boolean exists = Files.exists(file);
      try {
        Optional<String> problem = exists ? check(map, file) : download(map, file);
        problem.ifPresent(problems::add);
        present += exists && problem.isEmpty() ? 1 : 0;
        fetched += !exists && problem.isEmpty() ? 1 : 0;
      } catch (IOException e) {
        problems.add(
            "cannot fetch %s to %s: %s. The same command goes on from here"
                .formatted(base + map.address(), file, IoReasons.of(e)));
        break;
      }
    }
    return new Outcome(fetched, present, problems);
  }

  private static Optional<String> check(PublicMap map, Path file) throws IOException {
    try (InputStream content = Files.newInputStream(file)) {
      return map.verified(content).length > 0
          ? Optional.empty()
          : Optional.of(file + " differs from the published file; remove it to fetch it again");
    }
  }

  private Optional<String> download(PublicMap map, Path file) throws IOException {
    URI address = URI.create(base + map.address());
    var connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setConnectTimeout(TIMEOUT_MS);
    connection.setReadTimeout(TIMEOUT_MS);
    try {
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        return Optional.of(address + " answered with status " + connection.getResponseCode());
      }
      byte[] content = map.verified(connection.getInputStream());
      if (content.length == 0) {
        return Optional.of(address + " does not have the expected SHA-256, and was not kept");
      }
      Files.createDirectories(file.toAbsolutePath().getParent());
      SafeFiles.replace(file, content);
      progress.accept("fetched " + map.path());
      return Optional.empty();
    } finally {
      connection.disconnect();
    }
  }
}
