package org.troupe.emulator.internal.icarus;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.troupe.scenarios.BadInputException;

/**
 * Runs a configuration in the user's Python.
 *
 * @param seconds that it may take
 */
public record PythonProcess(String python, int seconds) {
  public IcarusConfig read(Path config) throws IOException {
    if (!Files.isRegularFile(config) || !Files.isReadable(config)) {
      throw new BadInputException(config + ": there is no such file to read");
    }
    Path folder = Files.createTempDirectory("troupe-import");
    try {
      return IcarusConfig.of(config, answer(config, folder));
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        files.forEach(file -> file.toFile().delete());
      }
      folder.toFile().delete();
    }
  }

  private JsonNode answer(Path config, Path folder) throws IOException {
    Path script = folder.resolve("read_config.py");
    Path file = folder.resolve("answer.json");
    Path errors = folder.resolve("errors.txt");
    try (InputStream text = PythonProcess.class.getResourceAsStream("read_config.py")) {
      Files.copy(Objects.requireNonNull(text), script);
    }
    Process process = start(errors, script, config, file, seconds);
    boolean ended = waitFor(process);
    JsonNode answer =
        Files.exists(file) ? new ObjectMapper().readTree(file.toFile()) : MissingNode.getInstance();
    int line = answer.path("line").asInt();
    String where = config + (line > 0 ? ":" + line : "") + ": ";
    if (answer.has("queue")) {
      return answer;
    } else if (answer.has("failure")) {
      throw new BadInputException(where + answer.path("failure").asText());
    } else if (!ended) {
      throw new BadInputException(
          where
              + "still running after "
              + seconds
              + " s, so it was stopped; --timeout allows more");
    }
    String said = new String(Files.readAllBytes(errors), StandardCharsets.UTF_8).strip();
    throw new BadInputException(
        "%s: %s ended with status %s before the configuration was read%s"
            .formatted(
                config,
                python,
                process.exitValue(),
                said.isEmpty() ? "" : ": " + said.substring(said.lastIndexOf('\n') + 1)));
  }

  private Process start(Path errors, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(python));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(errors.toFile())
              .start();
    } catch (IOException e) {
      throw new BadInputException(
          "cannot start \"%s\". An Icarus configuration is a Python program: install Python 3, or name it with --python"
              .formatted(python));
    }
    process.getOutputStream().close();
    return process;
  }

  /** Returns whether it ended by itself. */
  private boolean waitFor(Process process) {
    boolean ended = false;
    try {
      ended = process.waitFor(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!ended) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
    return ended;
  }
}
