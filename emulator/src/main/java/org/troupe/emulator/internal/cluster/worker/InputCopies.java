package org.troupe.emulator.internal.cluster.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;
import org.troupe.emulator.internal.cluster.protocol.ClusterMessage;
import org.troupe.emulator.internal.cluster.protocol.PortableScenario;

/** A worker's copies of the coordinator's input files, in a temporary folder. */
final class InputCopies implements AutoCloseable {
  private final Path folder;

  InputCopies() {
    try {
      folder = Files.createTempDirectory("troupe-worker-");
    } catch (IOException e) {
      throw new UncheckedIOException("cannot make a temporary folder for input files: " + e, e);
    }
  }

  Path folder() {
    return folder;
  }

  Path path(PortableScenario.Input file) {
    Path own = folder.resolve(Integer.toString(file.number()));
    Path path = own.resolve(file.name()).normalize();
    if (!own.equals(path.getParent())) {
      throw new IllegalArgumentException("not a plain file name: " + file.name());
    }
    return path;
  }

  void append(ClusterMessage.FilePart part) {
    Path path = path(part.file());
    try {
      Files.createDirectories(path.getParent());
      Files.write(path, part.bytes(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot store the input file " + path + ": " + e, e);
    }
  }

  @Override
  public synchronized void close() {
    if (!Files.exists(folder)) {
      return;
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot remove " + folder + ": " + e, e);
    }
  }
}
