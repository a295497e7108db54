package org.troupe.scenarios.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.troupe.scenarios.internal.scenario.TestScenarios.assertRefused;
import static org.troupe.scenarios.internal.scenario.TestScenarios.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
            new RouterSetup("edge", "best-route", "lru", 2_000_000, true, ClassPartition.NONE),
            new RouterSetup("edge", "best-route", "lru", 100, false, ClassPartition.NONE),
            new RouterSetup("lce", "best-route", "lfu", 10, false, ClassPartition.NONE),
            new RouterSetup("none", "best-route", "lfu", 0, false, ClassPartition.NONE));
  }

  @Test
  void routersWithASourceAreAClassOfTheirOwn() {
    assertThat(sizes("nodes { core.cache.size = 5, sources.cache.size = 0 }"))
        .containsExactly(10L, 10L, 5L, 0L);
  }

  @Test
  void aNamedGroupBeatsADegreeAndALargerGroupButNotAnId() {
    String nodes =
        """
        nodes."degree:2".cache.size = 1
        nodes.a { routers = [R1, R2], cache.size = 2 }
        nodes.b { routers = [R0, R1, R2], cache.size = 3, forwarding.strategy = multicast }
        nodes.R2.cache.size = 4
        """;
    assertThat(sizes(nodes)).containsExactly(3L, 2L, 4L, 10L);
    assertThat(experiment(LINE + nodes).notes())
        .containsExactly(
            "nodes.b and nodes.a share routers; where both set a key, the second holds");
    assertThat(experiment(LINE + nodes + "forwarding.strategy = random").routers())
        .extracting(RouterSetup::forwarding)
        .containsExactly("multicast", "multicast", "multicast", "random");
    assertRefused(LINE + "nodes.a.routers = [R1, R7]")
        .hasMessageContaining("test.conf:2: nodes.a.routers: there is no router \"R7\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          graph [ node [ id 0 Country "Italy" tier 1.0 ] node [ id 1 Country "France" tier 1 ]~\
          node [ id 2 Country "Italy" tier 2 ] edge [ source 0 target 1 ]~\
          edge [ source 1 target 2 ] ] => country = [italy, france], Tier = 1
          [nodes]~a: _ site=x~b: _ site=x~c: _ site=y~[links]~a:b delay=1ms~b:c delay=1ms => site = x
          router~a Rome~b Rome~c Oslo~link~a b~b c => comment = Rome
          1 @A bb (1) -> <2>~2 @A bb (2) -> <3>~3 @A (1) -> <2> => backbone = true, place = A
          Nodes: (3)~0 0 0 1 1 4 N~1 0 0 1 1 4 N~2 0 0 1 1 5 N~Edges: (2)~0 0 1 1 1 1~\
          1 1 2 1 1 1 => as = 4
          San+Jose,+CA1 San+Jose,+CA22 1~San+Jose,+CA22 Oslo3 1 => place = "San Jose, CA"
          """)
  void aGroupTakesTheRoutersWithAnAttribute(String text, String where, @TempDir Path folder)
      throws IOException {
    Path map = Files.writeString(folder.resolve("latencies"), text.replace('~', '\n'));
    String group = "topology.file = \"%s\"\nnodes.g { cache.size = 7, where { %s } }";
    assertThat(experiment(group.formatted(map, where)).routers())
        .extracting(RouterSetup::capacity)
        .containsExactly(7L, 7L, 10L);
    assertRefused(group.formatted(map, "colour = red"))
        .hasMessageContaining("nodes.g.where.colour: no router of the map has this attribute");
    assertRefused(group.formatted(map, where.split(" ", -1)[0] + " = nowhere"))
        .hasMessageContaining("no router has the value \"nowhere\"; there are: ");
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
