package org.troupe.scenarios.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.troupe.scenarios.internal.scenario.TestScenarios.assertRefused;
import static org.troupe.scenarios.internal.scenario.TestScenarios.experiment;

import java.util.List;
import org.junit.jupiter.api.Test;

class StoreAssignerTest {
  /** C0 - R0 - R1 - R2 - R3 - S0, with a second consumer on R1. */
  private static final String LINE =
      "topology { generator = path, routers = 4, consumers = [R0, R1], sources = [R3] }\n";

  @Test
  void theMoreSpecificSettingWins() {
    String nodes =
        """
        strategy = lce
        nodes.edge { strategy = edge, cache.size = 1% }
        nodes.core.cache.policy = lfu
        nodes."degree:1".cache.size = 2MB
        nodes.R3 { strategy = none, cache.size = 0 }
        """;
    assertThat(experiment(LINE + nodes).routers())
        .containsExactly(
            new RouterSetup("edge", "lru", 2_000_000, true),
            new RouterSetup("edge", "lru", 100, false),
            new RouterSetup("lce", "lfu", 10, false),
            new RouterSetup("none", "lfu", 0, false));
  }

  @Test
  void routersWithASourceAreAClassOfTheirOwn() {
    assertThat(sizes("nodes { core.cache.size = 5, sources.cache.size = 0 }"))
        .containsExactly(10L, 10L, 5L, 0L);
  }

  @Test
  void aBudgetIsSharedOutToTheLastEntry() {
    assertThat(sizes("cache.budget = 10")).containsExactly(3L, 3L, 2L, 2L);
    // Degrees 2, 3, 2, 2 with hosts; betweenness 5, 11, 8, 5.
    assertThat(sizes("cache { budget = 90, allocation = degree }"))
        .containsExactly(20L, 30L, 20L, 20L);
    assertThat(sizes("cache { budget = 29, allocation = betweenness }"))
        .containsExactly(5L, 11L, 8L, 5L);
    assertThat(sizes("cache { size = 10, allocation = degree }")).containsExactly(9L, 13L, 9L, 9L);
    assertThat(sizes("cache.budget = 0.3%, nodes.R0.cache.size = 99"))
        .containsExactly(99L, 10L, 10L, 10L);
  }

  @Test
  void surprisesAreNoted() {
    assertThat(experiment(LINE + "cache.size = 0.001%").notes())
        .singleElement()
        .asString()
        .contains("1 entry is used");
    assertThat(experiment(LINE + "cache.size = 100B").notes())
        .singleElement()
        .asString()
        .contains("smaller than the mean object");
    assertThat(experiment(LINE + "cache.budget = 3").notes())
        .singleElement()
        .asString()
        .contains("leaves 1 of the routers no store");
    assertThat(experiment("nodes.core.strategy = lcd").notes())
        .containsExactly("nodes.core matches no router: every router has a consumer");
    assertThat(experiment("topology.routers = 2001, cache.allocation = betweenness").notes())
        .anyMatch(note -> note.contains("sampled"));
  }

  @Test
  void unknownRoutersAreRefused() {
    assertRefused(LINE + "nodes.r2.strategy = lce")
        .hasMessage("test.conf:2: nodes.r2: there is no router \"r2\"; did you mean \"R2\"?");
    assertRefused(LINE + "nodes.C0.strategy = lce").hasMessageContaining("it hangs on \"R0\"");
  }

  private static List<Long> sizes(String hocon) {
    return experiment(LINE + hocon).routers().stream().map(RouterSetup::capacity).toList();
  }
}
