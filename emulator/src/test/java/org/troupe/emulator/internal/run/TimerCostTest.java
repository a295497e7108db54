package org.troupe.emulator.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimerCostTest {
  @TempDir Path folder;

  @Test
  void aGapOfDecadesIsAnnouncedWhereTimersFireThroughIt() throws IOException {
    Path file = Files.writeString(folder.resolve("gap.csv"), "time,name\n0,a\n3000000000,a\n");
    String trace = "workload.trace=" + file;
    assertThat(TimerCost.notice(Runs.plan("strategy = cpepc", trace), 0.5).orElseThrow())
        .contains("will take about", "span 34722 days", "workload.time-scale");
    assertThat(TimerCost.notice(Runs.plan("strategy = lce", trace))).isEmpty();
    assertThat(
            TimerCost.notice(Runs.plan("strategy = lce, clock = wall, speed = 1e7", trace))
                .orElseThrow())
        .contains("about 5 minutes");
    assertThat(TimerCost.notice(Runs.plan(""))).isEmpty();
  }
}
