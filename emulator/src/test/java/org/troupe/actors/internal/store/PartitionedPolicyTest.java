package org.troupe.actors.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;

class PartitionedPolicyTest {
  private static final String CLASSES =
      """
      topology { generator = path, routers = 1 }
      workload { catalog = 100, warmup = 1000, requests = 12000 }
      workload.classes { web.share = 1, video { share = 1, catalog = 5000, alpha = 0.2 } }
      strategy = lce, cache.size = 30
      """;

  @Test
  void oneClassesRateLeavesTheOthersHitRatioAlone() {
    String busy = "workload.classes.video.share=4";
    String divided = "cache.partition.web=50%";
    assertThat(webHitRatio(busy)).isLessThan(0.7 * webHitRatio());
    assertThat(webHitRatio(busy, divided)).isCloseTo(webHitRatio(divided), withinPercentage(8));
  }

  private static double webHitRatio(String... settings) {
    return Runs.run(CLASSES, settings).classes().get("web").hitRatio();
  }

  /** Checked against a store of that size which holds the one class alone. */
  @ParameterizedTest
  @ValueSource(strings = {"slru", "arc", "s3-fifo", "belady"})
  void aPartBehavesAsAStoreOfItsSize(String policy) {
    String scenario =
        CLASSES + "workload { requests = 1500, object-size-spread = 1 }, cache.policy = " + policy;
    RunResult part =
        Runs.checked(Runs.plan(scenario, "cache.size=40kB", "cache.partition.web=25%"));
    RunResult alone = Runs.run(scenario, "cache.size=10kB", "cache.partition.web=100%");
    assertThat(part.classes().get("web").hitRatio())
        .isPositive()
        .isEqualTo(alone.classes().get("web").hitRatio());
    assertThat(alone.classes().get("video").hitRatio()).isZero();
  }

  @Test
  void whatCannotBeDividedIsRefusedOrNoted() {
    assertThatThrownBy(() -> Runs.plan(CLASSES, "cache.partition.vidoe=0.5"))
        .hasMessageContaining("cache.partition.vidoe: there is no request class");
    assertThatThrownBy(() -> Runs.plan(CLASSES, "cache.partition={web=0.6,video=0.5}"))
        .hasMessageContaining("more than 100%");
    assertThatThrownBy(() -> Runs.plan("cache.partition.web = 50%"))
        .hasMessageContaining("no request classes");
    assertThatThrownBy(() -> Runs.run(CLASSES, "cache.partition.web=50%", "strategy=magic"))
        .hasMessageContaining("magic evicts by a rule of its own");
    assertThat(Runs.plan(CLASSES, "cache.partition={web=90%,video=1%}").notes())
        .contains(
            "cache.partition leaves 9% of each store unused",
            "cache.partition leaves the class video no room in some stores or all");
  }
}
