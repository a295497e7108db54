package org.troupe.scenarios.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.troupe.scenarios.internal.common.Nanos.MILLISECOND;
import static org.troupe.scenarios.internal.common.Nanos.SECOND;
import static org.troupe.scenarios.internal.scenario.TestScenarios.assertRefused;
import static org.troupe.scenarios.internal.scenario.TestScenarios.experiment;
import static org.troupe.scenarios.internal.scenario.TestScenarios.scenario;
import static org.troupe.scenarios.internal.scenario.TestScenarios.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.config.DataFolders;
import org.troupe.scenarios.internal.config.Setting;
import org.troupe.scenarios.internal.protocol.ElectionSpec;
import org.troupe.scenarios.internal.protocol.ForwardingSpec;
import org.troupe.scenarios.internal.protocol.NextHopSpec;
import org.troupe.scenarios.internal.protocol.PacketSizes;
import org.troupe.scenarios.internal.sweep.SweepAxis;
import org.troupe.scenarios.internal.sweep.SweepSpec;
import org.troupe.scenarios.internal.text.Suggestions;

class ScenarioTest {
  @TempDir Path folder;

  @Test
  void defaults() {
    Scenario scenario = Scenario.load(null, List.of());
    assertThat(List.of(scenario.strategy(), scenario.policy())).containsExactly("cpepc", "lru");
    assertThat(scenario.seed()).isEqualTo(1);
    assertThat(scenario.wallClock()).isFalse();
    assertThat(scenario.seriesInterval()).isEqualTo(Nanos.AUTO);
    assertThat(scenario.sweep()).isEmpty();
    assertThat(scenario.output().packetLog()).isEmpty();
    assertThat(scenario.forwarding())
        .isEqualTo(
            new ForwardingSpec(
                Nanos.AUTO,
                3,
                Integer.MAX_VALUE,
                SECOND,
                1,
                new NextHopSpec(1, false, true, Integer.MAX_VALUE, Nanos.NEVER),
                0,
                1000));
    assertThat(scenario.election())
        .isEqualTo(new ElectionSpec(250 * MILLISECOND, 0, 2 * SECOND, 0));
    assertThat(scenario.packets()).isEqualTo(new PacketSizes(50, 50, 40));
    Experiment experiment = Experiment.of(scenario, new SetupCache());
    assertThat(TestScenarios.counts(experiment.network())).startsWith(80, 80, 4);
    assertThat(experiment.notes()).isEmpty();
  }

  @Test
  void switchesMeanTheirUsualPeriods() {
    ElectionSpec election = scenario("election { heartbeat = true, standby = true }").election();
    assertThat(List.of(election.heartbeat(), election.standby()))
        .containsExactly(SECOND, 10 * SECOND);
    assertThat(scenario("election.standby = 1.5 min").election().standby()).isEqualTo(90 * SECOND);
  }

  @Test
  void anyPacketLogKeyTurnsTheLogOn() {
    assertThat(scenario("output.packet-log.from = 2s").output().packetLog())
        .contains(new OutputSpec.PacketLog(null, 2 * SECOND, Nanos.NEVER));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cache.sise = 5                    | unknown key "cache.sise"; did you mean "cache.size"?
          Strategy = lce                    | did you mean "strategy"?
          alpha = 1                         | did you mean "workload.alpha"?
          topology.source = 1               | did you mean "topology.sources"?
          faults = [{ at = 1s, crsh = x }]  | did you mean "faults.crash"?
          nodes.edge.cache.sze = 1          | did you mean "nodes.edge.cache.size"?
          sweep.vary.cache.sise = [1]       | did you mean "cache.size"?
          sweep.strategy = [lce]            | did you mean "sweep.vary.strategy"?
          sweep.vary = [lce]                | expected a block such as vary
          sweep.vary.seed = []              | the list of values is empty
          sweep.vary.seed = [1, 1]          | 1 is listed twice
          cache = 5                         | cache is a block of keys, such as cache.size
          strategies.cpepc = 5              | strategies.cpepc is a block of keys
          clock = wal                       | did you mean "wall"?
          seed = [1]                        | seed: expected a single value
          seed = 1.5                        | seed: expected a whole number
          seed = 9223372036854775808        | seed: expected a whole number
          workload.alpha = -1               | workload.alpha: expected a number from 0 to 20
          workload.alpha = NaN              | but found "NaN"
          workload.rate = 1e999             | but found "1e999"
          workload.rate = 0                 | workload.rate: expected a number
          workload.alpha = "0,8"            | (the decimal mark is .)
          workload.alpha = 0,8              | write numbers with a decimal point and no commas
          workload.requests = 1e15          | would take more than 50 years
          routing.reconvergence = 5         | expected a time with a unit
          routing.reconvergence = 1e30s     | expected a time with a unit
          links.delay = 2h                  | a delay of at most one hour
          links.loss = 5                    | expected a share from 0 to 1
          links.bandwidth = 10MB            | expected a bandwidth such as 10Mbps
          cache.size = 0.01                 | a share of the catalog (0.1%)
          cache.size = -3                   | but found "-3"
          topology.routers = 2000000        | from 1 to 1000000
          seed = ${HOME}                    | environment variables are not read
          faults = [{ crash = leader:0 }]   | put a value with a colon in double quotes
          """)
  void badInputNamesTheFileTheLineAndTheCause(String line, String cause) {
    assertRefused("speed = 2\n" + line)
        .hasMessageStartingWith("test.conf:2: ")
        .hasMessageContaining(cause);
  }

  @Test
  void overridesNeedNoQuotes() {
    Scenario scenario =
        Scenario.load(
            null,
            List.of(
                "cache.size=0.5%",
                "topology.sources=R1,R2",
                "faults=[{at=1s, crash=leader:0}, {at=2s, crash=leader:*}]",
                "strategies.mine={a=1, b=[x, y]}",
                "strategies.mine.path=C:\\maps\\a b#1.txt"));
    Experiment experiment = Experiment.of(scenario, new SetupCache());
    assertThat(experiment.routers().get(0).capacity()).isEqualTo(50);
    assertThat(TestScenarios.hosts(experiment.network())).endsWith("S0@R1", "S1@R2");
    assertThat(experiment.faults().listed()).hasSize(2);
    assertThat(scenario.parameters("strategies", "mine"))
        .containsExactly(
            Map.entry("a", new Setting("1", "--set")),
            Map.entry("b", new Setting("[x, y]", "--set")),
            Map.entry("path", new Setting("C:\\maps\\a b#1.txt", "--set")));
  }

  @Test
  void overridesWinAndNullGoesBackToTheDefault() {
    Scenario file = scenario("seed = 7\nstrategy = lce\nstrategies.cpepc { tau = 0.10, x = 007 }");
    Scenario changed = file.with(List.of("seed=8", "strategy=null", "seed=9"));
    assertThat(List.of(file.seed(), changed.seed())).containsExactly(7L, 9L);
    assertThat(changed.strategy()).isEqualTo("cpepc");
    assertThat(List.of(file.origin("seed"), changed.origin("seed"), file.origin("cache.size")))
        .containsExactly("test.conf:1", "--set", "test.conf");
    assertThat(changed.configured("strategies")).containsExactly("cpepc");
    assertThat(changed.parameters("strategies", "cpepc").values())
        .containsExactly(new Setting("0.10", "test.conf:3"), new Setting("007", "test.conf:3"));
    assertThatThrownBy(() -> file.with(List.of("seed")))
        .hasMessage("--set seed: expected KEY=VALUE");
    assertThatThrownBy(() -> file.with(List.of("cache.sise=1")))
        .hasMessageStartingWith("--set: unknown key");
  }

  @Test
  void axesKeepTheOrderWritten() {
    Scenario scenario =
        scenario(
            """
            sweep { repeats = 3, vary { workload.alpha = [0.60, 1], strategy = [lce], "cache.size" = [5, 1%]
              faults = [[], [{ at = 1s, crash = "leader:0" }]] } }
            """);
    SweepSpec sweep = scenario.with(List.of("sweep.vary.seed=3,4")).sweep().orElseThrow();
    assertThat(sweep)
        .isEqualTo(
            new SweepSpec(
                3,
                List.of(
                    new SweepAxis("workload.alpha", List.of("0.60", "1")),
                    new SweepAxis("strategy", List.of("lce")),
                    new SweepAxis("cache.size", List.of("5", "1%")),
                    new SweepAxis("faults", List.of("[]", "[{ at = 1s, crash = \"leader:0\" }]")),
                    new SweepAxis("seed", List.of("3", "4")))));
    assertThat(scenario(scenario.resolved()).sweep()).isEqualTo(scenario.sweep());
    Scenario point =
        scenario.withoutSweep().with(List.of("faults=" + sweep.axes().get(3).values().get(1)));
    assertThat(point.sweep()).isEmpty();
    assertThat(Experiment.of(point, new SetupCache()).faults().listed()).hasSize(1);
  }

  @Test
  void settingAVariedKeyOnTheCommandLinePinsIt() {
    Path file = write(folder.resolve("s.conf"), "sweep.vary.cache.size = [5, 10]");
    assertThat(Scenario.load(file, List.of("cache.size=7")).sweep().orElseThrow().axes())
        .containsExactly(new SweepAxis("cache.size", List.of("7")));
  }

  @Test
  void theResolvedScenarioRunsFromAnyDirectory() {
    Path map = write(folder.resolve("my maps/a.txt"), "a b 1\nb c 2\n");
    Path file =
        write(
            folder.resolve("s.conf"),
            """
            topology { file = "my maps/a.txt", sources = [c] }
            nodes."degree:2".cache.size = 4KiB
            sweep.vary { topology.file = ["my maps/a.txt"], workload = [{ trace = s.conf }] }
            """);
    Scenario original = Scenario.load(file, List.of("seed=5"));
    Scenario again = Scenario.parse(original.resolved(), "again", folder.resolve("elsewhere"));
    assertThat(again.inputs()).containsExactly(Map.entry("topology.file", map));
    assertThat(again.resolved()).isEqualTo(original.resolved()).contains("seed = 5", "alpha = 0.8");
    assertThat(again.resolved()).doesNotContain("warmup", "trace = s.conf");
    assertThat(again.sweep().orElseThrow().axes().get(0).values()).containsExactly(map.toString());
    SetupCache cache = new SetupCache();
    assertThat(Experiment.of(again, cache).routers())
        .isEqualTo(Experiment.of(original, cache).routers());
  }

  @Test
  void aMissingFileSaysWhereTroupeLookedAndCanBeRepointed() {
    Scenario scenario = Scenario.parse("\ntopology.file = no/such.map", "s.conf", folder);
    assertThatThrownBy(scenario::inputs)
        .hasMessageStartingWith("s.conf:2: topology.file: cannot find the file \"no/such.map\"")
        .hasMessageContainingAll(
            folder.resolve("no/such.map").toString(),
            Path.of("no/such.map").toAbsolutePath().toString(),
            DataFolders.user().toString(),
            "TROUPE_DATA");
    Path map = write(folder.resolve("here.map"), "a b\n");
    assertThat(scenario.with(List.of("topology.file=" + map)).inputs()).containsValue(map);
  }

  @Test
  void keysThatOthersMakeIdleAreNoted() {
    assertThat(
            experiment("topology { generator = abilene, routers = 9 }, workload.time-scale = 2")
                .notes())
        .containsExactly(
            "set, but without effect beside the other keys: topology.routers,"
                + " workload.time-scale");
  }

  @Test
  void suggestionsAreNearOrAbsent() {
    List<String> names = List.of("lce", "cpepc", "hash-routing");
    assertThat(Suggestions.nearest("CPEP", names)).contains("cpepc");
    assertThat(Suggestions.nearest("hash", names)).contains("hash-routing");
    assertThat(Suggestions.nearest("something", names)).isEmpty();
    List<String> policies = List.of("lru", "fifo", "lfu", "slru", "climb", "tiny-lfu");
    assertThat(Suggestions.nearest("lur", policies)).contains("lru");
    assertThat(Suggestions.nearest("tinylfu", policies)).contains("tiny-lfu");
    assertThat(List.of("arc", "clock", "lirs", "s3-fifo", "2q"))
        .allSatisfy(other -> assertThat(Suggestions.nearest(other, policies)).isEmpty());
  }
}
