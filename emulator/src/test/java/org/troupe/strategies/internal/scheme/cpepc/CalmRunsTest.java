package org.troupe.strategies.internal.scheme.cpepc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;

/** Without faults nothing fails, times out or needs repair, however many requests overlap. */
class CalmRunsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pepc         | 100000 | cache.policy = lru
          cpepc        | 10     | cache.policy = lru
          cpepc        | 100000 | cache.policy = lru
          cpepc        | 100000 | cache.policy = perfect-lfu, strategies.cpepc.period = 20ms
          cpepc        | 5000   | cache.policy = slru, workload.freshness = 100ms
          cpepc        | 5000   | cache.size = 8kB, workload.object-size-spread = 1
          cpepc        | 5000   | strategies.cpepc { copy = random, hold = 2ms }
          cpepc        | 10     | strategies.cpepc.search = summary
          cpepc        | 100000 | strategies.cpepc { search = summary, period = 20ms, summary-delay = 1ms }
          cpepc        | 5000   | strategies.cpepc { search = summary, summary = bloom, copy = random }
          network-gain | 10     | cache.policy = lru
          network-gain | 100000 | workload.requests = 60000
          network-gain | 1000   | cache.size = 8kB, workload.object-size-spread = 1
          network-gain | 1000   | strategies.network-gain.region-size = 7
          adaptive-gain | 10     | workload.shift.every = 3000
          adaptive-gain | 100000 | workload.requests = 60000
          adaptive-gain | 1000   | cache.size = 8kB, workload.object-size-spread = 1
          adaptive-gain | 1000   | strategies.adaptive-gain.region-size = 7
          """)
  void everyRequestIsAnsweredAtTheFirstTry(String strategy, int rate, String settings) {
    RunResult result =
        Runs.run(
            """
            topology.routers = 40, strategy = %s
            workload { rate = %d, catalog = 500, warmup = 0, requests = 8000 }
            %s
            """
                .formatted(strategy, rate, settings));
    assertThat(result.cacheHits()).isPositive();
    assertThat(result.failed()).isZero();
    assertThat(result.retransmissions()).isZero();
    assertThat(result.leaderTimeouts()).isZero();
    assertThat(result.elections()).isEmpty();
    assertThat(result.counters())
        .doesNotContainKeys("recounts", "summary_resends", "catch_ups", "stand_in_roots");
  }
}
