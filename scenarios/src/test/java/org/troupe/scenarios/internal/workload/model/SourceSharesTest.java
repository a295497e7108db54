package org.troupe.scenarios.internal.workload.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.troupe.scenarios.internal.scenario.TestScenarios.assertRefused;
import static org.troupe.scenarios.internal.scenario.TestScenarios.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.troupe.scenarios.internal.config.HoconWriter;
import org.troupe.scenarios.internal.scenario.Experiment;

class SourceSharesTest {
  private static final String MAP =
      "topology { generator = path, routers = 3, sources = [R0, R1, R2] }\n";

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void namesAreDividedInProportion(boolean fromTrace, @TempDir Path folder) throws IOException {
    Path trace =
        Files.write(
            folder.resolve("names.txt"),
            IntStream.range(0, 10_000).mapToObj(name -> "n" + name).toList());
    Experiment made =
        experiment(
            MAP
                + "workload.source-shares { S0 = 1, R2 = 3 }\n"
                + (fromTrace ? "workload.trace = " + HoconWriter.text(trace.toString()) : ""));
    Map<String, Long> counts =
        IntStream.range(0, 10_000)
            .mapToObj(name -> made.network().id(made.workload().catalog().sourceOf(name)))
            .collect(Collectors.groupingBy(id -> id, Collectors.counting()));

    assertThat(counts).containsOnlyKeys("S0", "S2");
    assertThat(counts.get("S0")).isCloseTo(2500, within(150L));
  }

  @Test
  void sharesNeedASourceWithSome() {
    assertRefused(MAP + "workload.source-shares.C0 = 1")
        .hasMessage(
            "test.conf:2: workload.source-shares.C0: \"C0\" is neither a source nor a router that has one");
    assertRefused(MAP + "workload.source-shares.S0 = 0").hasMessageContaining("the share 0");
  }
}
