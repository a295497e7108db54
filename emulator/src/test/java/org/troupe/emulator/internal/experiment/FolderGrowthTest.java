package org.troupe.emulator.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.scenarios.BadInputException;

class FolderGrowthTest {
  private static final String TWO = "sweep { repeats = 2, vary.strategy = [lce, lcd] }";
  private static final Path RELEASE = Runs.ROOT.resolve("emulator/src/test/resources/release");

  @TempDir Path dir;
  @TempDir Path fresh;

  private void assertRowsOfAFreshSweep(String text) throws Exception {
    SweepTrial.of(fresh, text);
    assertThat(dir.resolve("runs.csv")).hasSameBinaryContentAs(fresh.resolve("runs.csv"));
  }

  private void edit(String file, String regex, String replacement) throws IOException {
    String text = Files.readString(dir.resolve(file));
    assertThat(text.replaceFirst(regex, replacement)).isNotEqualTo(text);
    Files.writeString(dir.resolve(file), text.replaceFirst(regex, replacement));
  }

  private void pretendAnotherBuild(String name) throws IOException {
    edit("manifest.json", "(\"path\": \"" + name + "\",\\s+\"sha256\": \")", "$1old");
  }

  private void copyReleased(String name) throws IOException {
    for (File file : RELEASE.resolve("folders/" + name).toFile().listFiles()) {
      Files.copy(file.toPath(), dir.resolve(file.getName()));
    }
  }

  @Test
  void moreRepeatsASchemeWithItsParametersAndANewKeyMakeOnlyTheMissingRuns() throws Exception {
    String larger =
        "strategies.cpepc.tau = 0.3\nsweep { repeats = 3, vary { cache.size = [5, 10], strategy = [cpepc, lcd, lce] } }";
    SweepTrial.of(dir, TWO);
    Files.writeString(Files.createDirectory(dir.resolve("plots")).resolve("old.pdf"), "");
    Files.writeString(dir.resolve("plots/mine.pdf"), "");
    Files.writeString(dir.resolve("report.html"), "<a href=\"plots/old.pdf\">");

    SweepTrial grown = SweepTrial.of(dir, larger);

    assertThat(grown.jobs()).hasSize(18 - 4).doesNotContain("cache.size=10 strategy=lce seed=2");
    assertThat(grown.notes()).containsExactly("Kept: 4 runs, whose code is unchanged.");
    assertThat(dir.resolve("plots").toFile().list()).containsExactly("mine.pdf");
    assertRowsOfAFreshSweep(larger);
    assertThat(dir.resolve("scenario.conf"))
        .hasSameTextualContentAs(fresh.resolve("scenario.conf"));
    assertThat(SweepTrial.of(dir, larger).jobs()).isEmpty();
  }

  @Test
  void aParameterThatStartsToVaryKeepsTheRunsAtItsDefault() throws Exception {
    SweepTrial.of(dir, "strategy = cpepc, sweep.repeats = 1");

    assertThat(
            SweepTrial.of(
                    dir,
                    "strategy = cpepc, sweep { repeats = 1, vary.strategies.cpepc.tau = [0.15, 0.5] }")
                .jobs())
        .containsExactly("strategies.cpepc.tau=0.5 seed=1");
  }

  @ParameterizedTest
  @CsvSource({
    "sweep.repeats=1, it has runs with seed 2",
    "seed=2, it has runs with seed 1",
    "strategy=lce, 'strategy = lcd, where this one has lce'",
    "workload.alpha=1, 'workload.alpha = 0.8, where this one has 1'"
  })
  void aSweepThatLacksStoredRunsIsRefused(String setting, String reason) throws Exception {
    SweepTrial.of(dir, TWO);
    String before = Files.readString(dir.resolve("runs.csv"));

    assertThatThrownBy(() -> SweepTrial.of(dir, TWO, setting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
    assertThat(dir.resolve("runs.csv")).hasContent(before);
  }

  @Test
  void anEditedScenarioInTheFolderIsNotTakenForThatOfTheStoredRuns() throws Exception {
    SweepTrial.of(dir, TWO);
    edit("scenario.conf", "alpha = 0.8", "alpha = 1");
    RunBatch edited = ScenarioBatches.sweep(dir.resolve("scenario.conf"), List.of());

    assertThatThrownBy(() -> SweepTrial.of(dir, edited, 1, List.of()))
        .hasMessageContaining("workload.alpha = 0.8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(?m)^(lcd,.*,1,)\\w+$ | $1beef | another digest",
        "(?m)^lcd,[^,]+ | lcd,0.99 | not 0.99"
      })
  void afterAnUpgradeOnlyASchemeWhoseRerunDiffersIsMadeAgain(String cell, String other, String why)
      throws Exception {
    SweepTrial.of(dir, TWO);
    pretendAnotherBuild("Troupe");
    edit("runs.csv", cell, other);
    String before = Files.readString(dir.resolve("runs.csv"));

    SweepTrial grown = SweepTrial.of(Path.of("").toAbsolutePath().relativize(dir), TWO);

    assertThat(grown.jobs())
        .containsExactly("strategy=lce seed=1", "strategy=lcd seed=1", "strategy=lcd seed=2");
    assertThat(String.join("\n", grown.manifest().history()))
        .contains("Kept: 2 runs of lce", "Made again: 2 runs of lcd", why, "earlier/1");
    assertThat(dir.resolve("earlier/1/runs.csv")).hasContent(before);
    assertRowsOfAFreshSweep(TWO);
  }

  @Test
  void aRebuiltPluginHasOnlyItsOwnRunsCheckedAndNoneIfOnlyItsDatesChanged() throws Exception {
    Path jar = Files.copy(RELEASE.resolve("example-plugin.jar"), fresh.resolve("plugin.jar"));
    RunBatch batch =
        SweepTrial.batch("sweep { repeats = 2, vary.strategy = [lce, second-request] }");
    SweepTrial.of(dir, batch, 1, List.of(jar));

    addTo(jar, "META-INF/built");
    assertThat(SweepTrial.of(dir, batch, 1, List.of(jar)).jobs()).isEmpty();
    addTo(jar, "weights.txt");
    assertThat(SweepTrial.of(dir, batch, 1, List.of(jar)).jobs())
        .containsExactly("strategy=second-request seed=1");
  }

  private static void addTo(Path jar, String name) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      Files.writeString(files.getPath(name), "new");
    }
  }

  @Test
  void aReleasedFolderGrowsAndSaysWhichColumnsItsRunsLack() throws Exception {
    copyReleased("sweep");
    String lce = RunsCsv.rows(dir.resolve("runs.csv")).get(1).get("digest");
    RunBatch batch =
        ScenarioBatches.sweep(dir.resolve("scenario.conf"), List.of("sweep.repeats=3"));

    SweepTrial grown = SweepTrial.of(dir, batch, 2, List.of());

    assertThat(grown.manifest().format()).isEqualTo(2);
    assertThat(grown.jobs()).doesNotContain("strategy=lce cache.size=5 seed=2");
    assertThat(grown.notes()).anyMatch(note -> note.matches("Not measured in .* byte_hit_ratio.*"));
    List<Map<String, String>> rows = RunsCsv.rows(dir.resolve("runs.csv"));
    assertThat(rows).hasSize(12);
    assertThat(rows.get(1)).containsEntry("digest", lce).containsEntry("byte_hit_ratio", "");
    assertThat(rows.get(2).get("byte_hit_ratio")).isNotEmpty();
  }
}
