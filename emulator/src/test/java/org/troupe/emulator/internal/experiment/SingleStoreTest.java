package org.troupe.emulator.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.Troupe;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.stats.StoreTheory;

class SingleStoreTest {
  private static final String ONE = "topology { generator = path, routers = 1 }, strategy = lce";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cache.policy = fifo                                         | Che
      topology.routers = 3, cache.size = 0, nodes.sources.cache.size = 5 | Che
      strategy = prob                                             | optimum
      cache.policy = lfu                                          | optimum
      topology.routers = 2                                        | none
      topology { generator = ring, routers = 4 }, cache.size = 0, nodes.R2.cache.size = 5 | none
      workload.shift.every = 100                                  | none
      topology.routers = 3, cache.size = 0, nodes.sources.cache.size = 5, workload.mobility.every = 1s | none
      workload.freshness = 5s                                     | none
      workload.classes.a.alpha = 1                                | none
      workload.flash-crowds = [{ at = 1s, rate = 1 }]             | none
      cache.size = 1MB                                            | none
      """)
  void theoryIsGivenOnlyWhereItApplies(String settings, String expected) {
    Optional<StoreTheory> theory = SingleStore.theory(Runs.plan(ONE + ", " + settings));

    assertThat(theory.map(one -> Double.isNaN(one.che()) ? "optimum" : "Che").orElse("none"))
        .isEqualTo(expected);
  }

  @Test
  void aSweepsReportHasItAsLinesAndATable(@TempDir Path out) throws IOException {
    Troupe.sweepText(
        ONE
            + ", workload { catalog = 100, alpha = 0, warmup = 0, requests = 100 }, sweep { repeats = 1, vary.cache.size = [5, 20] }",
        out);

    assertThat(out.resolve("report.html")).content().contains("<td>0.0500</td>\n<td>0.0500</td>");
    assertThat(out.resolve("plots/hit_ratio-by-cache.size.svg"))
        .content()
        .contains("Che", "Optimum");
  }
}
