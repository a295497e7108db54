package org.troupe.scenarios.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.config.Keys;

/** Keeps {@code docs/scenarios.md} true. */
class KeyReferenceTest {
  private static String manual() throws IOException {
    return Files.readString(TestScenarios.ROOT.resolve("docs/scenarios.md"));
  }

  @Test
  void theManualHasExactlyTheTablesRows() throws IOException {
    List<String> documented =
        Pattern.compile("\\| Key \\| Default \\| Meaning \\|\n.*\n((?:\\|.*\n)+)")
            .matcher(manual())
            .results()
            .flatMap(table -> table.group(1).lines())
            .toList();
    assertThat(documented)
        .containsExactlyInAnyOrderElementsOf(
            Keys.all().stream().map(KeyReferenceTest::row).toList());
  }

  @Test
  void theManualsExamplesAreValid() throws IOException {
    List<String> examples =
        Pattern.compile("(?s)```hocon\n(.*?)```")
            .matcher(manual())
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(examples).hasSizeGreaterThan(5);
    for (String example : examples) {
      Scenario scenario = TestScenarios.scenario(example);
      if (!example.contains("file =") || System.getenv("TROUPE_DATA") != null) {
        assertThat(Experiment.of(scenario, new SetupCache()).notes())
            .as(example)
            .noneMatch(note -> note.contains("without effect"));
      }
    }
  }

  private static String row(Keys.Key key) {
    String byDefault = key.byDefault() == null ? "" : "`" + key.byDefault() + "` ";
    return "| `" + key.path() + "` | " + byDefault + "| " + key.meaning() + " |";
  }
}
