package org.troupe.scenarios.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.troupe.scenarios.internal.scenario.TestScenarios.assertRefused;
import static org.troupe.scenarios.internal.scenario.TestScenarios.scenario;
import static org.troupe.scenarios.internal.scenario.TestScenarios.write;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenario files as people save them, and the limits on them. */
class ScenarioFileTest {
  private static final String CLEAN =
      "seed = 3 # graine\n\n"
          + "clock = VIRTUAL\n"
          + "workload.classes.vidéo {\n"
          + "\talpha = 0.75\n"
          + "}\n"
          + "links.delay = 1.5ms";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void anyEncodingAndLineEndingGivesTheSameScenario(String charset, boolean mark)
      throws IOException {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      String text = (mark ? "\uFEFF" : "") + CLEAN.replace("\n", ending);
      Path file = Files.write(folder.resolve("s.conf"), text.getBytes(Charset.forName(charset)));
      Path outer = write(folder.resolve("outer.conf"), "include \"s.conf\"");
      assertThat(List.of(Scenario.load(file, List.of()), Scenario.load(outer, List.of())))
          .extracting(Scenario::resolved)
          .containsOnly(scenario(CLEAN).resolved());
      assertThat(Scenario.load(file, List.of()).origin("links.delay")).isEqualTo(file + ":7");
    }
  }

  @Test
  void theLocaleDoesNotMatter() {
    String expected = scenario(CLEAN).resolved();
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(TestScenarios.experiment(CLEAN).scenario().resolved()).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void jsonIncludesAndVariablesWork() {
    assertThat(scenario("{\"seed\": 4, \"cache\": {\"policy\": \"fifo\"}}").policy())
        .isEqualTo("fifo");
    write(folder.resolve("parts/base.conf"), "seed = 2\ninclude \"more\"\nvariables.n = 6");
    write(folder.resolve("parts/more.conf"), "\nstrategy = lcd");
    Scenario scenario =
        Scenario.parse("include \"parts/base.conf\"\nseed = ${variables.n}", "s", folder);
    assertThat(scenario.seed()).isEqualTo(6);
    assertThat(scenario.origin("strategy")).isEqualTo("more:2");
    assertThat(scenario.resolved()).contains("strategy = lcd").doesNotContain("variables");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "url(\"http://127.0.0.1:1/a.conf\")",
        "required(url(\"file:/a.conf\"))",
        "\"http://127.0.0.1:1/a.conf\"",
        "classpath(\"reference.conf\")"
      })
  void onlyLocalFilesCanBeIncluded(String target) {
    assertRefused("include " + target).hasMessageEndingWith("only local files can be included");
  }

  @Test
  void badIncludesAreRefused() {
    Path file = write(folder.resolve("s.conf"), "include \"s.conf\"\ninclude \"s.conf\"");
    assertThatThrownBy(() -> Scenario.load(file, List.of()))
        .hasMessageContaining("does a file include itself?");
    assertRefused("include \"nowhere.conf\"").hasMessageContaining("there is no file");
    assertThatThrownBy(() -> Scenario.load(null, List.of("cache={include \"" + file + "\"}")))
        .hasMessageContaining("only a scenario file may include another");
  }

  @Test
  void anEmptyFileOrAFolderIsNoInput() {
    Path file = write(folder.resolve("s.conf"), "\n");
    assertThatThrownBy(() -> Scenario.load(file, List.of()))
        .hasMessageContaining("the file is empty");
    assertRefused("topology.file = \"\"").hasMessageContaining("(a folder)");
    assertRefused("workload.trace = \"\"").hasMessageContaining("(a folder)");
    assertRefused("```hocon\nseed = 1\n```")
        .hasMessage("test.conf:1: Reserved character '`' is not allowed outside quotes");
  }

  @Test
  void aMapInPlaceOfAScenarioIsRecognised() {
    assertRefused("[nodes]\na: _\n[links]\n").hasMessageContaining("this is a map, not a scenario");
  }

  @Test
  void sizeAndNestingAreLimited() {
    assertRefused("#".repeat(1_100_000)).hasMessageContaining("at most 1 MiB");
    assertRefused("\na = " + "[".repeat(100_000))
        .hasMessage("test.conf:2: nested more than 32 levels deep");
    assertRefused("a" + ".a".repeat(100_000) + " = 1").hasMessageContaining("nested more than 32");
    assertThat(
            scenario("# " + "{".repeat(99) + "\nstrategy = \"" + "[".repeat(99) + "\"").strategy())
        .hasSize(99);
  }

  @Test
  void substitutionsCannotBlowUp() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(n -> "v" + (n + 1) + " = ${v" + n + "}${v" + n + "}\n")
            .collect(Collectors.joining());
    assertRefused("v0 = x\n" + doubling).hasMessageContaining("could expand to more than 4 MiB");
    assertRefused("a = [1]\n" + "a = ${a} ${a}\n".repeat(60)).hasMessageContaining("could expand");
    assertRefused("a += 1\n".repeat(600)).hasMessageContaining("more than 500 substitutions");
    assertRefused("a = ${b}\nb = ${a}").hasMessageContaining("cycle");
    String many = "faults += { at = ${variables.t}, crash = \"leader:0\" }\n".repeat(40);
    assertThat(TestScenarios.experiment("variables.t = 1s\n" + many).faults().listed()).hasSize(40);
  }

  @Test
  void theGridIsLimited() {
    String values = IntStream.rangeClosed(1, 400).boxed().toList().toString();
    assertRefused("sweep.vary { seed = " + values + ", cache.size = " + values + " }")
        .hasMessageContaining("the grid has more than 1000000 runs");
  }
}
