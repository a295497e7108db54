package org.troupe.strategies.internal.community;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.result.RunResult.Topology;
import org.troupe.scenarios.internal.topology.model.Network;

class CommunitiesTest {
  private static final String BRIEF = "workload { warmup = 0, requests = 1 }\n";

  @ParameterizedTest
  @CsvSource({"exodus.conf, 79, 3, 229, 25", "abovenet.conf, 138, 6, 516, 43"})
  void theExamplesAreThePapersSetUp(String file, int routers, int sources, int links, int count) {
    Runs.data();
    Plan plan = Runs.example(file, "workload.warmup=0", "workload.requests=1");
    RunResult result = Runs.run(plan);
    assertThat(result.topology()).isEqualTo(new Topology(routers, routers, sources, links));
    assertThat(result.notes()).noneMatch(note -> note.contains("table exchange"));
    assertConnectedPartition(plan, count);
  }

  @ParameterizedTest
  @ValueSource(strings = {"isp", "ring", "tree", "tree, topology.branching = 23"})
  void everyCountCanBeHad(String generator) {
    for (int count : new int[] {1, 2, 5, 7, 13, 23, 24}) {
      Plan plan =
          Runs.plan(
              BRIEF + "topology.routers = 24, topology.generator = " + generator,
              "strategies.cpepc.communities=" + count,
              "strategies.cpepc.louvain-inverse-delay=" + (count % 2 == 0));
      assertConnectedPartition(plan, count);
    }
  }

  @Test
  void tooManyCommunitiesBecomeOneForEachRouter() {
    RunResult result = Runs.run(BRIEF + "topology.routers = 6, strategies.cpepc.tau = 1");
    assertThat(result.communities()).hasSize(6);
    assertThat(result.notes()).anyMatch(note -> note.contains("too few routers"));
  }

  @Test
  void membersRankByBetweennessThenDelayThenName() {
    // R1 and R2 tie in both. So do the ends, until one of them is moved away.
    String line =
        BRIEF
            + "topology { generator = path, routers = 4, consumers = [R0], sources = [R3] }\n"
            + "strategies.cpepc.communities = 1\n";
    assertThat(Runs.plan(line).context().communityTable().members(0)).containsExactly(1, 2, 0, 3);
    String farEnd = "links.overrides = [{ between = [R0, R1], delay = 9ms }]";
    assertThat(Runs.plan(line + farEnd).context().communityTable().members(0))
        .containsExactly(1, 2, 3, 0);
  }

  @Test
  void onlyItsOwnSeedChangesThePartition() {
    var first = Runs.run(BRIEF).communities();
    assertThat(Runs.run(BRIEF, "seed=2").communities()).isEqualTo(first);
    assertThat(Runs.run(BRIEF, "strategies.cpepc.louvain-seed=2").communities())
        .isNotEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpepc", "bound-community", "network-gain"})
  void onRequestEachRepeatTakesTheNextLouvainSeed(String scheme) {
    // A ring has many equally good partitions.
    String scenario = BRIEF + "seed = 3, topology.generator = ring, strategy = " + scheme;
    String key = "strategies." + scheme + ".louvain-";

    var third = Runs.run(scenario, key + "per-repeat=true").communities();

    assertThat(third).isEqualTo(Runs.run(scenario, key + "seed=3").communities());
    assertThat(third).isNotEqualTo(Runs.run(scenario).communities());
    assertThat(Runs.run(scenario, key + "per-repeat=true", key + "seed=2").communities())
        .isEqualTo(Runs.run(scenario, key + "seed=4").communities());
  }

  @Test
  void aCostlyTableExchangeIsAnnouncedWithTheKeyToChange() {
    assertThat(Runs.run(BRIEF, "strategies.cpepc.communities=60").notes())
        .anyMatch(note -> note.contains("3,540 tables") && note.contains("cpepc.communities"));
  }

  private static void assertConnectedPartition(Plan plan, int count) {
    Network network = plan.context().network();
    assertThat(plan.context().communityTable().size()).isEqualTo(count);
    List<Integer> all = new ArrayList<>();
    for (int community = 0; community < count; community++) {
      List<Integer> members = plan.context().communityTable().members(community);
      all.addAll(members);
      Set<Integer> unreached = new HashSet<>(members);
      visit(network, members.get(0), unreached);
      assertThat(unreached).isEmpty();
    }
    assertThat(all)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, network.routers()).boxed().toList());
  }

  private static void visit(Network network, int node, Set<Integer> unreached) {
    if (unreached.remove(node)) {
      for (int link = 0; link < network.degree(node); link++) {
        visit(network, network.peer(network.face(node, link)), unreached);
      }
    }
  }
}
