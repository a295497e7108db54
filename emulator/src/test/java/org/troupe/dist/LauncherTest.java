package org.troupe.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags that the launchers give the JVM, beside those that a user's environment gives it. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final Path ROOT = Path.of(System.getProperty("troupe.root"));
  private static final Path DIST = ROOT.resolve("emulator/src/main/dist");
  private static final String OURS = "-XX:+UseParallelGC";
  private static final List<String> VARIABLES =
      List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");
  private static final List<String> CHOICES =
      List.of(
          "-XX:+UseSerialGC",
          "-Xmx1g\t-XX:+UseZGC\t-Xss1m",
          "-Xmx1g\n-XX:+UseShenandoahGC",
          "\"-XX:+UseG1GC\"",
          "'-XX:+UseEpsilonGC'",
          "-XX:-UseParallelGC",
          "@options",
          "-Xmx1g \"@my options\"",
          "-XX:VMOptionsFile=options",
          "-XX:Flags=options");
  private static final List<String> NO_CHOICES =
      List.of(
          "",
          "-XX:+UseGCOverheadLimit",
          "-XX:+UseCompressedOops -XX:+DisableExplicitGC",
          "-XX:+UseMaximumCompactionOnSystemGC",
          "-XX:-UseG1GC",
          "-Dmail=ann@example.org");

  /** What a script prints once it has read {@code launch.sh}, with only this variable set. */
  private static String shell(String variable, String value, String script) throws Exception {
    var builder =
        new ProcessBuilder("sh", "-euc", ". ./launch.sh; . ./class-archive.sh; " + script)
            .directory(DIST.toFile());
    builder.environment().keySet().removeAll(VARIABLES);
    builder
        .environment()
        .putAll(Map.of(variable, value, "JAVA_HOME", System.getProperty("java.home")));
    Process process = builder.redirectErrorStream(true).start();
    String out = new String(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).as(out).isZero();
    return out;
  }

  @ParameterizedTest
  @FieldSource("VARIABLES")
  void theJvmStartsWithTheUsersCollector(String variable) throws Exception {
    String options = "-XX:+UseG1GC -XX:+PrintCommandLineFlags";
    String anyJar = "../../test/resources/release/example-plugin.jar";
    String start = "JAVA_OPTS=\"${JAVA_OPTS-} -version\"; troupe_exec " + anyJar + " ''";

    assertThat(shell(variable, options, start))
        .contains("-XX:MaxRAMPercentage=60", "-XX:+UseG1GC")
        .doesNotContain(OURS);
  }

  @ParameterizedTest
  @FieldSource("VARIABLES")
  void ourCollectorYieldsToAChoiceAndToNothingElse(String variable) throws Exception {
    for (String options : CHOICES) {
      assertThat(shell(variable, options, "echo $troupe_flags")).as(options).doesNotContain(OURS);
    }
    for (String options : NO_CHOICES) {
      assertThat(shell(variable, options, "echo $troupe_flags")).as(options).contains(OURS);
    }
  }

  @Test
  void theFirstHeapIsLargeUnlessTheUserSizesIt() throws Exception {
    for (String options :
        List.of(
            "-Xmx64m",
            "-Xmx900M",
            "-Xmx4g -Xmx8m",
            "-Xms1g",
            "-Xmn9m",
            "-XX:MaxRAM=1g",
            "-XX:+UseG1GC")) {
      assertThat(shell("JAVA_OPTS", options, "echo $troupe_flags"))
          .as(options)
          .doesNotContain("NewSize");
    }
    assumeTrue(Long.parseLong(shell("JAVA_OPTS", "", "echo $troupe_kb").strip()) < 100_000_000);
    for (String options : List.of("", "-Xmx4g", "-Xmx16G -Dx=1")) {
      assertThat(shell("JAVA_OPTS", options, "echo $troupe_flags")).as(options).contains("NewSize");
    }
  }

  @Test
  void theMethodsThatTheFlagsNameExist() throws Exception {
    List<String> named = flags("launch.sh", "dontinline");
    assertThat(named).isNotEmpty();
    for (String flag : named) {
      String[] parts = flag.split(",|::");
      assertThat(Class.forName(parts[1]).getDeclaredMethods())
          .extracting("name")
          .contains(parts[2]);
    }
  }

  @Test
  void theWindowsLauncherHasTheFlagsOfTheOthers() throws IOException {
    assertThat(flags("bin/troupe.cmd", "set \"TROUPE_FLAGS="))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(flags("launch.sh", "troupe_flags="));
  }

  private static List<String> flags(String script, String assignment) throws IOException {
    return Files.readAllLines(DIST.resolve(script)).stream()
        .filter(line -> line.contains(assignment))
        .flatMap(line -> Pattern.compile("-[-XD][^\\s\"]+").matcher(line).results())
        .map(MatchResult::group)
        .filter(flag -> !flag.matches(".*(TransparentHugePages|InitialRAM|NewSize).*"))
        .toList();
  }

  // The batch file cannot run here, so its findstr patterns are tried as Java's.
  @Test
  void theWindowsLauncherLooksForTheSameChoices() throws IOException {
    Pattern choice =
        Pattern.compile(String.join("|", windowsWords("TROUPE_CHOICES")).replace(":+", ":\\+"));

    assertThat(windowsWords("TROUPE_VARIABLES"))
        .isEqualTo(VARIABLES.stream().map(name -> name + "=").toList());
    assertThat(CHOICES).allMatch(options -> choice.matcher("JAVA_OPTS=" + options).find());
    assertThat(NO_CHOICES).noneMatch(options -> choice.matcher("JAVA_OPTS=" + options).find());
  }

  private static List<String> windowsWords(String variable) throws IOException {
    return Pattern.compile("set \"" + variable + "=(?:%\\w+% )?(.*)\"")
        .matcher(Files.readString(DIST.resolve("bin/troupe.cmd")))
        .results()
        .flatMap(words -> Pattern.compile(" ").splitAsStream(words.group(1)))
        .toList();
  }

  // The launcher of a checkout builds, in the same environment.
  @ParameterizedTest
  @ValueSource(strings = {".mvn/jvm.config", "pom.xml"})
  void theBuildNamesNoCollectorOfItsOwn(String file) throws IOException {
    assertThat(Files.readString(ROOT.resolve(file))).doesNotContainPattern(":\\+Use\\w+GC");
  }
}
