package org.troupe.scenarios.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.troupe.scenarios.internal.scenario.TestScenarios.assertRefused;
import static org.troupe.scenarios.internal.scenario.TestScenarios.experiment;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorePlacerTest {
  /** C0 - R0 - R1 - R2 - R3 - R4 - R5 - S0. */
  private static final String LINE =
      "topology { generator = path, routers = 6, consumers = [R0], sources = [R5] }\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      budget = 10                                                        | 2 2 2 2 1 1
      budget = 10, rounding = icarus                                     | 2 2 2 2 2 2
      budget = 15, rounding = icarus                                     | 2 2 2 2 2 2
      budget = 21, rounding = icarus                                     | 4 4 4 4 4 4
      budget = 0.153%, rounding = icarus                                 | 3 3 3 3 3 3
      budget = 2, rounding = icarus                                      | 1 1 1 1 1 1
      budget = 2, rounding = icarus, placement = central, stores = 100%  | 0 0 0 0 0 0
      budget = 20, rounding = icarus, allocation = betweenness           | 2 4 4 4 4 2
      budget = 12, placement = central, stores = 2                       | 0 0 6 6 0 0
      size = 7, placement = peripheral, stores = 30%                     | 7 0 0 0 0 7
      size = 7, placement = central, stores = 1%                         | 0 0 0 7 0 0
      size = 7, placement = nearest, stores = 2, source-weight = 0.5     | 7 7 0 0 0 0
      size = 7, placement = nearest, stores = 2, source-weight = 2       | 0 0 0 0 7 7
      """)
  void sizesOnALine(String cache, String expected) {
    assertThat(sizes(LINE + "cache { " + cache + " }")).isEqualTo(expected);
  }

  @Test
  void theMediansServeEachSideOfALongLink() {
    String map = LINE + "links.overrides = [{ between = [R2, R3], delay = 1s }]\n";
    String hosts = "topology { consumers = all, sources = [R1, R4] }\n";

    assertThat(sizes(map + hosts + "cache { placement = median, stores = 2 }"))
        .isEqualTo("0 10 0 0 10 0");
  }

  @Test
  void aRandomPlacementFollowsTheSeedAndLeavesOwnSizesAlone() {
    String random =
        LINE + "cache { placement = random, stores = 2, size = 1 }, nodes.R0.cache.size = 5";
    List<String> drawn =
        IntStream.range(0, 20).mapToObj(seed -> sizes(random + ", seed = " + seed)).toList();

    assertThat(drawn).allMatch(sizes -> sizes.matches("5( 0)* 1( 0)* 1( 0)*"));
    assertThat(Set.copyOf(drawn)).hasSizeGreaterThan(5);
    assertThat(sizes(random + ", seed = 3")).isEqualTo(drawn.get(3));
  }

  @Test
  void whatCannotBePlacedIsRefused() {
    assertRefused(LINE + "cache { placement = random, stores = 7 }")
        .hasMessageStartingWith("test.conf:2: cache.stores: 7 is more than the 6 routers");
    assertRefused("topology { generator = path, routers = 2001 }, cache.placement = median")
        .hasMessageContaining("up to 2000 routers");
  }

  private static String sizes(String hocon) {
    return experiment(hocon).routers().stream()
        .map(router -> Long.toString(router.capacity()))
        .collect(Collectors.joining(" "));
  }
}
