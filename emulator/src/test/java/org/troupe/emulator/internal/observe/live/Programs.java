package org.troupe.emulator.internal.observe.live;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Finds the programs that some tests need. */
final class Programs {
  private Programs() {}

  /** The program's place on the PATH; the test is skipped without it. */
  static String find(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> abort(name + " is not installed"))
        .toString();
  }
}
