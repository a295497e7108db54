package org.troupe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.scenarios.BadInputException;

class SweepResultTest {
  @Test
  void aSweepFromJavaGivesWhatItsRunsGiveAlone(@TempDir Path folder) {
    String scenario =
        """
        topology { generator = ring, routers = 6 }
        workload { catalog = 50, warmup = 0, requests = 200 }
        sweep { repeats = 2, vary.strategy = [lce, lcd] }
        """;

    SweepResult.Row row = Troupe.sweepText(scenario, folder, "strategy=lcd").rows().get(0);

    double first = Troupe.runText(scenario, "strategy=lcd").hitRatio();
    double second = Troupe.runText(scenario, "strategy=lcd", "seed=2").hitRatio();
    assertThat(row.settings()).isEqualTo(Map.of("strategy", "lcd"));
    assertThat(row.values("hit_ratio")).containsExactly(first, second);
    assertThat(row.mean("hit_ratio")).isCloseTo((first + second) / 2, within(1e-12));
    assertThat(row.ci95("hit_ratio"))
        .isCloseTo(12.7062 * Math.abs(first - second) / 2, within(1e-5));
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
    assertThatThrownBy(() -> Troupe.sweepText(scenario, folder, "seed=9"))
        .isInstanceOf(BadInputException.class);
  }
}
