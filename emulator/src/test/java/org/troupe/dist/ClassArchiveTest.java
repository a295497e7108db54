package org.troupe.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When the installed launcher makes and uses an archive. A script stands in for the JVM. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ClassArchiveTest {
  private static final Path DIST =
      Path.of(System.getProperty("troupe.root"), "emulator/src/main/dist");

  /** Prints its arguments for a command, and otherwise writes the archive that it is asked for. */
  private static final String JAVA =
      """
      #!/bin/sh
      case "$*" in *" -jar "*) printf '%s\\n' "$@"; exit ;; esac
      for word; do
        case $word in -XX:SharedArchiveFile=* | -XX:AOTCache=*)
          echo classes >"${word#*=}"
          echo "agent: ${JAVA_TOOL_OPTIONS-none}" >>made
          while [ -f hold ]; do sleep 0.01; done
          [ ! -f fail ] || exit 1
        esac
      done
      echo noise; echo noise >&2
      """;

  @TempDir Path folder;
  private Path cache;
  private final Map<String, String> variables = new HashMap<>();

  @BeforeEach
  void install() throws IOException {
    write("app/bin/troupe", Files.readString(DIST.resolve("bin/troupe")));
    for (String script : List.of("launch.sh", "class-archive.sh")) {
      write("app/libexec/" + script, Files.readString(DIST.resolve(script)));
    }
    write("app/libexec/troupe.jar", "main");
    write("app/libexec/lib/troupe-actors.jar", "one");
    Path home = Files.createDirectory(folder.resolve("my home"));
    cache = home.resolve(".cache/troupe");
    variables.putAll(Map.of("HOME", home.toString(), "PATH", System.getenv("PATH")));
    useJdk("17.0.15");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private void useJdk(String version) throws IOException {
    write("jdk/release", "JAVA_VERSION=\"" + version + "\"\n");
    Path java = write("jdk/bin/java", JAVA + "# " + version + "\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    variables.put("JAVA_HOME", folder.resolve("jdk").toString());
  }

  private Process start() throws IOException {
    var builder = new ProcessBuilder("sh", "app/bin/troupe", "run", "a b.conf");
    builder.environment().clear();
    builder.environment().putAll(variables);
    return builder.directory(folder.toFile()).redirectErrorStream(true).start();
  }

  /** The option that names the archive, or nothing. Either way the command must run, quietly. */
  private static String archiveOf(Process launcher) throws Exception {
    List<String> words = launcher.inputReader().lines().toList();
    assertThat(launcher.waitFor()).as("%s", words).isZero();
    assertThat(words).startsWith("-Xlog:disable").endsWith("run", "a b.conf");
    return words.stream().filter(word -> word.contains("/classes-")).findFirst().orElse("");
  }

  private List<String> made() throws IOException {
    return Files.exists(folder.resolve("made"))
        ? Files.readAllLines(folder.resolve("made"))
        : List.of();
  }

  private List<Path> cached() throws IOException {
    try (Stream<Path> files = Files.list(cache)) {
      return files.toList();
    }
  }

  private void ageCache(Duration age) throws IOException {
    for (Path file : cached()) {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(age)));
    }
  }

  @ParameterizedTest
  @CsvSource({"17.0.15, SharedArchiveFile", "24, SharedArchiveFile", "25.0.3, AOTCache"})
  void itIsMadeOnceAndWithoutTheUsersAgents(String version, String option) throws Exception {
    useJdk(version);
    variables.put("JAVA_TOOL_OPTIONS", "-javaagent:mine.jar");

    String first = archiveOf(start());

    assertThat(cached()).singleElement().matches(Files::isRegularFile);
    assertThat(first).isEqualTo("-XX:" + option + "=" + cached().get(0));
    assertThat(archiveOf(start())).isEqualTo(first);
    assertThat(made()).containsExactly("agent: none");
  }

  @Test
  void anotherJdkOrBuildGetsItsOwnAndOldOnesGo() throws Exception {
    String first = archiveOf(start());
    useJdk("21");
    String otherJdk = archiveOf(start());
    assertThat(cached()).hasSize(2);

    ageCache(Duration.ofDays(40));
    Path jar = folder.resolve("app/libexec/lib/troupe-actors.jar");
    FileTime time = Files.getLastModifiedTime(jar);
    Files.setLastModifiedTime(Files.writeString(jar, "two"), time);

    assertThat(List.of(first, otherJdk, archiveOf(start()), "")).doesNotHaveDuplicates();
    assertThat(cached()).hasSize(1);
  }

  @Test
  void aSecondLauncherNeitherWaitsNorReadsHalfAnArchive() throws Exception {
    Path hold = write("hold", "");
    Process first = start();
    try {
      while (made().isEmpty()) {
        Thread.sleep(5);
      }
      assertThat(archiveOf(start())).isEmpty();
    } finally {
      Files.delete(hold);
    }
    assertThat(archiveOf(first)).isNotEmpty();
    assertThat(made()).hasSize(1);
  }

  @Test
  void aFailureIsTriedAgainOnlyAfterAnHour() throws Exception {
    Path fail = write("fail", "");
    assertThat(archiveOf(start())).isEmpty();
    Files.delete(fail);
    assertThat(archiveOf(start())).isEmpty();

    ageCache(Duration.ofHours(2));

    assertThat(archiveOf(start())).isNotEmpty();
    assertThat(made()).hasSize(2);
  }

  @Test
  void theUserCanMoveTheCache() throws Exception {
    variables.put("XDG_CACHE_HOME", folder.resolve("elsewhere").toString());

    assertThat(archiveOf(start())).contains(folder.resolve("elsewhere/troupe").toString());
  }

  // Permissions do not stop root, so a file in the way stands for a folder that cannot be written.
  @ParameterizedTest
  @CsvSource({
    "HOME, ''",
    "HOME, FOLDER/missing",
    "XDG_CACHE_HOME, FOLDER/jdk/release",
    "XDG_CACHE_HOME, FOLDER/a:b",
    "JAVA_OPTS, -Xshare:auto",
    "JDK_JAVA_OPTIONS, -XX:SharedArchiveFile=mine.jsa",
    "JAVA_TOOL_OPTIONS, -XX:AOTMode=off"
  })
  void withNoPlaceForItOrTheUsersOwnChoiceThereIsNone(String name, String value) throws Exception {
    variables.put(name, value.replace("FOLDER", folder.toString()));

    assertThat(archiveOf(start())).isEmpty();
    assertThat(made()).isEmpty();
  }
}
