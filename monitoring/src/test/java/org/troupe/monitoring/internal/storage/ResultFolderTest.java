package org.troupe.monitoring.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.monitoring.internal.result.SampleResults;
import org.troupe.monitoring.internal.study.Point;

class ResultFolderTest {
  private static final Manifest MANIFEST =
      SampleResults.manifest(SampleResults.dimension("strategy", "lce", "=é,\"x\""));

  @TempDir Path path;

  private ResultFolder open() throws Exception {
    return ResultFolder.startOrResume(path, MANIFEST, "seed = 1\n");
  }

  /** Returns how many runs were there already. */
  private int complete() throws Exception {
    try (ResultFolder folder = open()) {
      int before = folder.results().size();
      for (long seed : MANIFEST.seeds()) {
        for (Point point : MANIFEST.study().points()) {
          folder.add(point, SampleResults.result(seed, seed / 7.0));
        }
      }
      folder.finish(List.of());
      return before;
    }
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(path)) {
      for (Path file : files.toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }

  private void assertRefused(String reason) throws IOException {
    Map<Path, String> before = contents();
    assertThatThrownBy(this::open)
        .isInstanceOf(RefusedFolderException.class)
        .hasMessageContaining(reason);
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aFileCutAnywhereKeepsItsWholeLinesAndEndsAsTheUndisturbedOne() throws Exception {
    complete();
    Path runs = path.resolve("runs.csv");
    byte[] whole = Files.readAllBytes(runs);
    int lines = 0;
    for (int length = 0; length < whole.length; length++) {
      boolean nearBreak = whole[length] == '\n' || (length > 0 && whole[length - 1] == '\n');
      if (nearBreak || whole[length] < 0 || length % 97 == 0) {
        Files.write(runs, Arrays.copyOf(whole, length));

        assertThat(complete()).isEqualTo(Math.max(0, lines - 1));
        assertThat(runs).hasBinaryContent(whole);
      }
      lines += whole[length] == '\n' ? 1 : 0;
    }
  }

  @Test
  void aRunIsOnDiskAtOnceAfterATornLineAndAPartialOneNever() throws Exception {
    Point point = MANIFEST.study().points().get(0);
    try (ResultFolder folder = open()) {
      folder.add(point, SampleResults.result(1, 0.5));
    }
    Files.writeString(path.resolve("runs.csv"), "x".repeat(1000), StandardOpenOption.APPEND);
    try (ResultFolder folder = open()) {
      folder.add(point, SampleResults.result(2, 0.1, true, null));
      folder.add(point, SampleResults.result(2, 0.75));

      assertThat(Files.readAllLines(path.resolve("runs.csv")))
          .hasSize(3)
          .last()
          .asString()
          .startsWith("lce,0.75,");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          manifest.json | "format": 1  | "format": 2  | format 2, from a newer Troupe
          manifest.json | "1.0"        | "0.9"        | made by Troupe 0.9
          manifest.json | "sweep",     | "run",       | made by `troupe run`
          manifest.json | "lce"        | "lcd"        | its grid differs
          manifest.json | [ 1, 2 ]     | [ 1 ]        | number of repeats differs
          manifest.json | "ab"         | "ba"         | scenario.conf differs
          manifest.json | "cd"         | "dc"         | the same topology.file (map.gml)
          manifest.json | "seeds"      | seeds        | is damaged at line
          manifest.json | "seeds"      | "other"      | a key is missing
          runs.csv      | strategy,    | policy,      | line 1
          runs.csv      | lce,0.14     | lce,x.14     | line 2 is not a run
          """)
  void anotherOrADamagedFolderIsRefusedUntouched(String file, String from, String to, String reason)
      throws Exception {
    complete();
    Files.writeString(path.resolve(file), Files.readString(path.resolve(file)).replace(from, to));

    assertRefused(reason);
  }

  @Test
  void aFolderInUseIsRefused() throws Exception {
    try (ResultFolder folder = open()) {
      assertThatThrownBy(() -> ResultFolder.open(folder.path())).hasMessageContaining("in use");
      assertThatThrownBy(this::open).hasMessageContaining("in use");
    }
    assertThat(complete()).isZero();
  }

  @Test
  void aUsersOwnFilesAreNeverOverwritten() throws Exception {
    Files.writeString(path.resolve("notes.txt"), "mine");
    Files.writeString(path.resolve("summary.csv"), "mine");
    assertRefused("summary.csv would be overwritten");

    Files.delete(path.resolve("summary.csv"));
    complete();
    assertThat(path.resolve("notes.txt")).hasContent("mine");
  }
}
