package org.troupe.scenarios.internal.workload.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.workload.model.RequestStream;
import org.troupe.scenarios.internal.workload.model.Workload;

class NumberingTest {
  private static final String SCENARIO =
      """
      topology { routers = 10, sources = 3 }
      strategy = lce, cache.size = 8kB
      workload { catalog = 200, warmup = 0, requests = 2000, object-size-spread = 1, shift.every = 1500 }
      workload.classes { hot { share = 9, catalog = 20, freshness = 5s }, cold.alpha = 0.5 }
      """;
  private static final String RANDOM = "workload.numbering=random";

  @Test
  void aSchemeThatIgnoresNumbersHasTheSameResult() {
    RunResult byRank = Runs.run(SCENARIO);
    RunResult atRandom = Runs.run(SCENARIO, RANDOM);
    assertThat(atRandom.routers()).isEqualTo(byRank.routers());
    assertThat(atRandom.latencyMs()).isEqualTo(byRank.latencyMs());
    assertThat(atRandom.bytes()).isEqualTo(byRank.bytes());
  }

  /** The mean number of the requested names, as a share of the catalog, over 20 seeds. */
  private static double meanNumber(String numbering) {
    return IntStream.range(0, 20)
            .mapToDouble(
                seed -> {
                  Workload workload =
                      Runs.plan(SCENARIO, numbering, "seed=" + seed).experiment().workload();
                  double sum = 0;
                  try (RequestStream requests = workload.open()) {
                    while (requests.next()) {
                      sum += workload.catalog().number(requests.name());
                    }
                  }
                  return sum / 2000 / workload.catalog().size();
                })
            .sum()
        / 20;
  }

  @Test
  void aNumberTellsNeitherRankNorClass() {
    assertThat(meanNumber("workload.numbering=rank")).isGreaterThan(0.85);
    assertThat(meanNumber(RANDOM)).isBetween(0.45, 0.55);
  }

  @Test
  void aNameKeepsItsClass() {
    String crowds = "workload.flash-crowds = [{ at = 1s, rate = 1 }, { at = 2s, rate = 1 }]";
    Workload workload = Runs.plan(SCENARIO + crowds, RANDOM).experiment().workload();
    try (RequestStream requests = workload.open()) {
      while (requests.next()) {
        assertThat(workload.catalog().classOf(requests.name())).isEqualTo(requests.requestClass());
      }
    }
  }

  @Test
  void anUnknownNumberingIsRefused() {
    assertThatThrownBy(() -> Runs.plan(SCENARIO, "workload.numbering=hashed"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("workload.numbering", "random");
  }
}
