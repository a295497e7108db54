package org.troupe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.scenarios.BadInputException;

class TroupeTest {
  private static final String ONE_NAME =
      """
      topology { generator = path, routers = 2, consumers = [R0], sources = [R1] }
      links.delay = 4ms
      workload { catalog = 1, rate = 0.001, warmup = 0, requests = 4 }
      """;

  @Test
  void givesTheResultByItsJsonKeys() {
    Result result = Troupe.runText(ONE_NAME, "strategy=lce");

    assertThat(result.hitRatio()).isEqualTo(0.75);
    assertThat(result.latencyMs()).isEqualTo(2);
    assertThat(result.number("routers", "R0", "hits")).isEqualTo(3);
    assertThat(result.json("schemes", "0", "name")).isEqualTo("\"lce\"");
    assertThat(result.json()).startsWith("{").contains("\"digest\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> result.number("routers", "R9"))
        .withMessageContaining("routers.R9");
    assertThatIllegalArgumentException().isThrownBy(() -> result.number("digest"));
  }

  @Test
  void runsAFileWithSettings() {
    Result result =
        Troupe.run(Runs.ROOT.resolve("examples/cpcache-tree.conf"), "workload.requests=50");

    assertThat(result.number("requests")).isEqualTo(50);
    assertThat(result.number("topology", "consumers")).isEqualTo(32);
  }

  @Test
  void refusesABadScenario() {
    assertThatThrownBy(() -> Troupe.runText("strategy = lcee"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("lcee");
  }
}
