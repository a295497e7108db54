package org.troupe.scenarios.internal.workload.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.scenario.Experiment;
import org.troupe.scenarios.internal.scenario.Scenario;
import org.troupe.scenarios.internal.text.SavedForm;

class SeveralFilesTest {
  private static final String MAP = "topology { generator = path, routers = 2, consumers = all }\n";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Path logs = Files.createDirectory(folder.resolve("logs"));
    Files.writeString(logs.resolve("R0.csv"), "time,name\n1700000001,b\n1700000002,c");
    Files.write(
        logs.resolve("R1.txt.gz"), SavedForm.GZIP.apply("1700000000000 /a\n1700000002000 /d"));
    Files.writeString(logs.resolve("README.md"), "Two consumers, and their requests");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "logs",
        "\"logs/R*\"",
        "[logs/R0.csv, logs/R1.txt.gz]",
        "{ R1 = logs/R1.txt.gz, R0 = logs/R0.csv }"
      })
  void eachFileIsOneConsumersHereAndInACopy(String files) throws IOException {
    Scenario scenario = scenario("workload.trace = " + files);
    List<String> expected =
        List.of("0 C1 /a", "1000000000 C0 b", "2000000000 C0 c", "2000000000 C1 /d");
    assertThat(requests(scenario)).isEqualTo(expected);
    Scenario resolved = Scenario.parse(scenario.resolved(), "resolved", Path.of(""));
    assertThat(resolved.inputs()).hasSize(2).isEqualTo(scenario.inputs());
    Map<String, Path> copies = new HashMap<>();
    for (Map.Entry<String, Path> input : scenario.inputs().entrySet()) {
      copies.put(
          input.getKey(),
          Files.move(input.getValue(), folder.resolve(input.getValue().getFileName())));
    }
    assertThat(requests(resolved.withInputs(copies))).isEqualTo(expected);
  }

  @Test
  void aBlockOverridesAFilesConsumersAndAListDoesNot() throws IOException {
    Files.writeString(folder.resolve("C0.csv"), "time,consumer,name\n0,C1,a");
    assertThat(requests(scenario("workload.trace = [C0.csv]"))).containsExactly("0 C1 a");
    assertThat(requests(scenario("workload.trace.C0 = C0.csv"))).containsExactly("0 C0 a");
  }

  @Test
  void filesWithoutTimesTakeTurnsButDoNotMixWithOthers() throws IOException {
    Files.writeString(folder.resolve("x"), "a\nb\nc");
    Files.writeString(folder.resolve("y"), "d\ne");
    assertThat(requests(scenario("workload.trace { C0 = x, C1 = y }")))
        .extracting(each -> each.split(" ", 2)[1])
        .containsExactly("C0 a", "C1 d", "C0 b", "C1 e", "C0 c");
    assertThatThrownBy(() -> requests(scenario("workload.trace = [x, logs/R0.csv]")))
        .hasMessageContaining("only one of this file and");
    assertThatThrownBy(() -> requests(scenario("workload.trace { C0 = x, C7 = y }")))
        .hasMessageContaining("y: line 1: unknown consumer \"C7\"");
  }

  private Scenario scenario(String keys) {
    return Scenario.parse(MAP + keys, "test.conf", folder);
  }

  private static List<String> requests(Scenario scenario) {
    Experiment experiment = Experiment.of(scenario, new SetupCache());
    return TraceFixture.requests(experiment.workload(), experiment.network());
  }
}
