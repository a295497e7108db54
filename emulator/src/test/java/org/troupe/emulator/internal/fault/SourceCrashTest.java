package org.troupe.emulator.internal.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.emulator.internal.run.WorkedCase;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.result.RunResult.FaultEvent;

/** R0 to R2 lie in a line, 10 ms apart, with the source S0 on R2. */
class SourceCrashTest {
  private static final String LINE =
      WorkedCase.line(3) + "strategy = none, interest { lifetime = 1s, retries = 0 }\n";

  @TempDir Path folder;

  @Test
  void interestsAreLostUntilRoutesChangeAndThenRefusedUntilTheSourceIsBack() {
    String crash = "faults = [{ at = 10s, crash = \"source:S0\", for = 10s }]";
    RunResult result =
        Runs.checked(
            WorkedCase.plan(
                folder, LINE + crash, "0,C0,a", "10.5,C0,b", "15,C0,c", "20.5,C0,d", "22,C0,e"));

    assertThat(result.satisfied()).isEqualTo(2);
    assertThat(result.drops())
        .containsEntry("source_down", 1L)
        .containsEntry("no_route", 2L)
        .containsEntry("router_down", 0L);
    assertThat(result.faults())
        .containsExactly(
            new FaultEvent(10, "crash", "source:S0"), new FaultEvent(20, "restore", "source:S0"));
  }

  @Test
  void anInterestOnItsWayToTheSourceIsLostButDataThatHasLeftArrives() {
    String crash = "links.access.delay = 100ms, faults = [{ at = 0.25s, crash = \"source:S0\" }]";
    RunResult result = Runs.checked(WorkedCase.plan(folder, LINE + crash, "0,C0,a", "0.1,C0,b"));

    assertThat(result.satisfied()).isEqualTo(1);
    assertThat(result.drops()).containsEntry("source_down", 1L);
  }

  @Test
  void sourcesFailAtRandomWithoutMovingOtherFaults() {
    String links = LINE + "duration = 100s, random-faults.links { mttf = 20s, mttr = 1s }\n";
    RunResult result =
        Runs.checked(Runs.plan(links + "random-faults.sources { mttf = 9s, mttr = 1s }"));

    assertThat(result.faults())
        .filteredOn(fault -> fault.target().equals("source:S0"))
        .hasSizeBetween(10, 40);
    assertThat(result.faults())
        .filteredOn(fault -> fault.target().startsWith("link:") && fault.atS() < 99)
        .isEqualTo(Runs.run(links).faults().stream().filter(fault -> fault.atS() < 99).toList());
  }
}
