package org.troupe.scenarios.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.config.Keys;
import org.troupe.scenarios.internal.fault.Fault;
import org.troupe.scenarios.internal.fault.FaultPlan;
import org.troupe.scenarios.internal.workload.model.RequestStream;

/**
 * Any input gives a result or a {@link BadInputException}, and any result survives being written
 * and read again. The system property {@code troupe.fuzz.runs} sets the number of inputs.
 */
class ScenarioFuzzTest {
  private static final int RUNS = Integer.getInteger("troupe.fuzz.runs", 1000);
  private static final String SMALL = "topology.routers = 6\nworkload.catalog = 20\n";

  private static final List<String> LINES =
      List.of(
          "topology { generator = tree, consumers = leaves, sources = [R0], attach-sources = false"
              + " }",
          "links { delay = 1.5ms, loss = 1%, overrides = [{ between = [R0, R1], weight = 2 }] }",
          "workload.classes { a { share = 2, consumers = [R3] }, \"b.c\".object-size-spread = 1 }",
          "workload { shift.every = 3, demand.weights.C3 = 2, flash-crowds = [{ at = 1s, rate = 9"
              + " }] }",
          "cache { budget = 50%, allocation = betweenness }, nodes.\"degree:1\".cache.size = 2kB",
          "faults = [{ at = 1s, crash = \"leader:*\", for = 2s }, { at = 2s, isolate = [R1] }]",
          "variables.t = 5s, faults += { at = ${variables.t}, cut = [R0, R1] } # comment",
          "random-faults { links { mttf = 9s, mttr = 1s }, until = 1m }, duration = 20s",
          "strategies.x { a = \"\"\"b\"\"\", c = [1, null, { d = true }] }",
          "sweep { repeats = 2, vary { seed = [1, 2], \"cache.size\" = [5], cache = [{ size = 1 }]"
              + " } }");

  private static final List<String> FAULTS =
      List.of(
          "{\"crash\": \"leader:0\", \"for\": \"1.5s\"}",
          "{\"at\": \"9s\", \"cut\": [\"R0\", \"R1\"]}",
          "{\"isolate\": [\"R1\", \"R2\"], \"for\": null}",
          "{\"restore\": \"router:R3\"}");

  private static final List<String> VALUES =
      List.of(
          """
          0 1 2 3 7 -1 0.5 007 1e3 1e-9 1e999 1e-999 NaN 99999999999999999999 9223372036854775807 true \
          off null auto all leaves forever never unbounded 0% 5% 100% 0s 1ns 2ms 3s 36500d 1B 4kB 9TB 1bps \
          path ring tree abilene hops weights degree betweenness wall R0 R1 C1 S0 "" "a.b" "degree:2" \
          "leader:0" "router:R1" [] [R0] [R0,R1] [C0,R0] [[]] [null] {} {a=1} [{}] ${seed} ${?none}\
          """
              .split(" ", -1));

  private static final List<String> NAMES =
      List.of("edge", "core", "R1", "C1", "\"\"", "\"a.b\"", "1", "include", "null");
  private static final String MARKS = "{}[]\"\\$=:,.+#/-%*? \n\t\0é\ud800";

  private final Random random = new Random(1);
  @TempDir Path folder;

  @Test
  void damagedFiles() {
    fuzz(
        () -> damage(several(() -> pick(LINES))),
        text -> use(Scenario.parse(SMALL + text, "f", folder)));
  }

  @Test
  void anyValueForAnyKey() {
    fuzz(() -> several(this::assignment), text -> use(Scenario.parse(SMALL + text, "f", folder)));
  }

  @Test
  void overrides() {
    Scenario base = Scenario.parse(SMALL, "f", folder);
    fuzz(
        () -> random.nextBoolean() ? damage(assignment()) : several(this::assignment),
        text -> use(base.with(text.lines().toList())));
  }

  @Test
  void liveFaults() {
    FaultPlan plan = TestScenarios.experiment(SMALL).faults();
    fuzz(
        () -> damage(pick(FAULTS)),
        text -> {
          Fault fault = plan.parseLive(text, 5);
          assertThat(plan.write(fault)).startsWith("{ at = ");
          assertThat(fault.at()).isGreaterThanOrEqualTo(5);
        });
  }

  private static void fuzz(Supplier<String> inputs, Consumer<String> parser) {
    int accepted = 0;
    for (int run = 0; run < RUNS; run++) {
      String input = inputs.get();
      try {
        parser.accept(input);
        accepted++;
      } catch (BadInputException e) {
        assertThat(e.getMessage()).as(input).contains(": ").doesNotContain("Exception");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("on the input " + input, e);
      }
    }
    assertThat(accepted).as("inputs that were accepted").isBetween(RUNS / 50, RUNS - 1);
  }

  private void use(Scenario scenario) {
    String resolved = scenario.resolved();
    try {
      Scenario again = Scenario.parse(resolved, "again", folder);
      assertThat(again.resolved()).isEqualTo(resolved);
      assertThat(again.sweep()).isEqualTo(scenario.sweep());
    } catch (BadInputException e) {
      throw new AssertionError(resolved, e);
    }
    scenario.configured("strategies").forEach(name -> scenario.parameters("strategies", name));
    // Sizes within the limits are no fault, but would take too long here.
    if (resolved.matches("(?s).*(routers|catalog|names) = [0-9.]*([0-9]{4}|[eE]).*")) {
      return;
    }
    Experiment experiment = Experiment.of(scenario, new SetupCache());
    try (RequestStream requests = experiment.workload().open()) {
      for (int count = 0; count < 20 && requests.next(); count++) {
        assertThat(requests.time()).isNotNegative();
        assertThat(experiment.workload().catalog().bytes(requests.name())).isPositive();
      }
    }
    Iterator<Fault> faults = experiment.faults().random(2);
    for (int count = 0; count < 5 && faults.hasNext(); count++) {
      assertThat(faults.next().duration()).isPositive();
    }
  }

  private String assignment() {
    String key = pick(List.copyOf(Keys.all())).path();
    while (key.contains(Keys.ANY)) {
      key = key.replaceFirst("\\*", pick(NAMES));
    }
    String value = pick(VALUES);
    if (key.contains("[].")) {
      return key.replace("[].", "=[{") + "=" + value + "}]";
    }
    return random.nextInt(9) == 0 ? "sweep.vary." + key + "=[" + value + "]" : key + "=" + value;
  }

  private String several(Supplier<String> lines) {
    return Stream.generate(lines).limit(1 + random.nextInt(3)).collect(Collectors.joining("\n"));
  }

  private String damage(String text) {
    List<String> tokens = new ArrayList<>(List.of(text.split("(?<=\\W)|(?=\\W)", -1)));
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(tokens.size());
      switch (random.nextInt(4)) {
        case 0 -> tokens.set(at, "");
        case 1 -> tokens.set(at, pick(VALUES));
        case 2 -> tokens.add(at, pick(tokens));
        default -> tokens.add(at, String.valueOf(MARKS.charAt(random.nextInt(MARKS.length()))));
      }
    }
    return String.join("", tokens);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
