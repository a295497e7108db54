package org.troupe.emulator.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.api.About;
import org.troupe.api.Community;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Leader;
import org.troupe.api.LeaderLogic;
import org.troupe.api.LedDeployment;
import org.troupe.api.Message;
import org.troupe.api.Parameter;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.emulator.internal.cli.Main;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.format.Csv;
import org.troupe.monitoring.internal.result.ResultJson;
import org.troupe.monitoring.internal.result.RunResult;

/** Plug-ins as a user loads them: the example project's jar, and one that throws. */
class PluginTest {
  private static final Path EXAMPLE = Runs.ROOT.resolve("examples/plugin/src/main");

  @TempDir static Path folder;
  private static String exampleJar;
  private static String faultyJar;

  private record Outcome(int status, String out, String err) {}

  enum Stage {
    SET_UP,
    START,
    DATA,
    TIMER,
    LEADER
  }

  /** Throws at the engine that its parameter names. */
  public static final class Faulty implements Scheme {
    private static final Parameter<Stage> AT = Parameter.choice("at", Stage.DATA, "");

    private record Hello() implements Message {}

    @Override
    public About about() {
      return About.of("faulty", "", "", Grade.ORIGINAL, AT);
    }

    @Override
    public Deployment deploy(Setup setup) {
      Stage at = setup.get(AT);
      failIf(at == Stage.SET_UP);
      return new LedDeployment() {
        @Override
        public List<Community> communities() {
          return List.of(new Community(List.of(1, 0)));
        }

        @Override
        public LeaderLogic leader(Leader leader) {
          return question -> failIf(true);
        }

        @Override
        public Strategy strategy(Router router) {
          failIf(at == Stage.START && router.id() == 1);
          router.after(1000, () -> failIf(at == Stage.TIMER && router.id() == 1));
          return new Strategy() {
            @Override
            public void onData(Data data) {
              failIf(at == Stage.DATA);
              router.askLeader(new Hello(), answer -> {}, () -> {});
            }
          };
        }
      };
    }
  }

  /** Throws when it is made. */
  public static final class FaultyPolicy implements PolicyType {
    @Override
    public About about() {
      return About.of("faulty-policy", "", "", Grade.ORIGINAL);
    }

    @Override
    public Policy create(int capacity, RandomGenerator random, Setup setup) {
      throw new IllegalStateException("out of luck");
    }
  }

  private static void failIf(boolean condition) {
    if (condition) {
      throw new IllegalStateException("out of luck");
    }
  }

  @BeforeAll
  static void buildJars() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    try (Stream<Path> sources = Files.list(EXAMPLE.resolve("java/org/example"))) {
      sources.map(Path::toString).forEach(javac::add);
    }
    tool("javac", javac.toArray(String[]::new));
    exampleJar = folder.resolve("example.jar").toString();
    tool(
        "jar",
        "cf",
        exampleJar,
        "-C",
        classes.toString(),
        ".",
        "-C",
        EXAMPLE.resolve("resources").toString(),
        ".");

    Path services = Files.createDirectories(folder.resolve("faulty/META-INF/services"));
    Files.writeString(services.resolve(Scheme.class.getName()), Faulty.class.getName());
    Files.writeString(services.resolve(PolicyType.class.getName()), FaultyPolicy.class.getName());
    faultyJar = folder.resolve("faulty.jar").toString();
    tool("jar", "cf", faultyJar, "-C", folder.resolve("faulty").toString(), ".");
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  private static Outcome troupe(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Outcome(status, out.toString(), err.toString());
  }

  private static Outcome run(String jar, String... settings) {
    Stream<String> small = Stream.of("workload.warmup=0", "workload.requests=3000");
    Stream<String> options = Stream.concat(small, Stream.of(settings)).map(each -> "--set=" + each);
    return troupe(
        Stream.concat(Stream.of("run", "--format=json", "--plugin", jar), options)
            .toArray(String[]::new));
  }

  @Test
  void copyDownGivesTheBuiltInCounts() {
    RunResult plugged = ResultJson.read(run(exampleJar, "strategy=copy-down").out());
    RunResult builtIn = ResultJson.read(run(exampleJar, "strategy=lcd").out());

    assertThat(plugged.cacheHits()).isPositive();
    assertThat(plugged.routers()).isEqualTo(builtIn.routers());
    assertThat(plugged.digest()).isEqualTo(builtIn.digest());
  }

  @Test
  void aCooperativePluginSendsItsOwnMessages() {
    RunResult result =
        ResultJson.read(run(exampleJar, "strategy=second-request", "cache.policy=clock").out());

    assertThat(result.failed()).isZero();
    assertThat(result.cacheHits()).isPositive();
    assertThat(result.messages().control()).isPositive();
  }

  @Test
  void theListShowsPluginsInEachFormat() throws IOException {
    assertThat(troupe("list").out())
        .contains("crus  [reconstruction]", "topology.routers = 80")
        .doesNotContain("copy-down");
    assertThat(troupe("list", "--plugin", exampleJar).out())
        .contains("copy-down  [secondary]", "strategies.second-request.after = 2", "clock");
    assertThat(troupe("list", "--plugin", exampleJar, "--format", "json").out())
        .contains("\"key\": \"strategies.second-request.after\"", "\"default_value\": \"2\"");
    assertThat(Csv.parse(troupe("list", "--plugin", exampleJar, "--format", "csv").out()))
        .allSatisfy(row -> assertThat(row).hasSize(9))
        .anySatisfy(row -> assertThat(row).startsWith("policy", "clock"));
  }

  @ParameterizedTest
  @CsvSource({"set-up, set-up", "start, R1", "data, R1", "timer, R1", "leader, R1"})
  void aSchemeThatThrowsEndsTheRunWithItsNameTheNodeAndTheCause(String engine, String where) {
    Outcome outcome =
        run(
            faultyJar,
            "topology={generator=path, routers=2, sources=[R1]}",
            "strategy=faulty",
            "strategies.faulty.at=" + engine);

    assertThat(outcome.status()).isOne();
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err().substring(outcome.err().indexOf("troupe: ")))
        .contains("faulty", where, "IllegalStateException: out of luck", "PluginTest.java");
  }

  @Test
  void soDoesAPolicy() {
    Outcome outcome = run(faultyJar, "strategy=lce", "nodes.R5.cache.policy=faulty-policy");

    assertThat(outcome.status()).isOne();
    assertThat(outcome.err()).contains("faulty-policy", "R5", "out of luck");
  }

  @Test
  void theGuideShowsTheExampleAsItIs() throws IOException {
    String source = Files.readString(EXAMPLE.resolve("java/org/example/CopyDown.java"));

    assertThat(Files.readString(Runs.ROOT.resolve("docs/plugins.md")))
        .contains(source.substring(source.indexOf("public final")));
  }
}
