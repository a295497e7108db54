package org.troupe.emulator.internal.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.troupe.emulator.internal.run.Emulation;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.emulator.internal.run.WorkedCase;
import org.troupe.emulator.internal.run.driver.RunControl;
import org.troupe.emulator.internal.run.driver.RunListener;
import org.troupe.emulator.internal.run.driver.RunView;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.scenarios.internal.common.Nanos;

class EndlessRunTest {
  private static final int KEPT = 10_000;
  private static final String FLAPPING =
      WorkedCase.line(3)
          + """
          links.delay = 1ms
          workload { rate = 1, catalog = 10 }
          strategies.cpepc.communities = 1
          election { heartbeat = 20ms, timeout = 5ms }
          routing.reconvergence = 0s
          random-faults.leaders { mttf = 50ms, mttr = 10ms }
          """;

  /** Stops a run once it has had more elections than are kept. */
  private static final class Stopper implements RunListener {
    final RunControl control = new RunControl();
    long elections;
    long faults;

    @Override
    public void onProgress(RunView run) {
      if (run.elections().unlisted() >= 100 || run.progress().now() > 3000 * Nanos.SECOND) {
        control.stop();
      }
    }

    @Override
    public void onEnd(RunView run) {
      elections = run.elections().electionsFrom(Long.MAX_VALUE).next();
      faults = run.faults().eventsFrom(Long.MAX_VALUE).next();
    }
  }

  @Test
  void aRunWithoutAnEndKeepsItsLatestFaultsAndElections() {
    Stopper stopper = new Stopper();
    RunResult result =
        Emulation.run(
            Runs.plan(FLAPPING + "duration = forever"),
            RunOptions.onThreads(1).with(stopper).with(stopper.control));

    assertThat(stopper.elections).isEqualTo(KEPT + 100);
    assertThat(stopper.faults).isGreaterThan(2 * KEPT);
    assertThat(result.elections()).hasSize(KEPT);
    assertThat(result.faults()).hasSize(KEPT);
    assertThat(result.unlisted()).isEqualTo(new RunResult.Unlisted(100, stopper.faults - KEPT));
    double end = result.series().get(result.series().size() - 1).timeS();
    assertThat(result.elections().get(KEPT - 1).electedAtS()).isCloseTo(end, within(1.0));
    assertThat(result.faults().get(KEPT - 1).atS()).isCloseTo(end, within(1.0));
  }

  @Test
  void aRunWithAnEndListsEveryFault() {
    String links =
        "strategy = none, duration = 30s, random-faults.links { mttf = 5ms, mttr = 5ms }";
    RunResult result = Runs.run(WorkedCase.line(3) + links);

    assertThat(result.faults()).hasSizeGreaterThan(KEPT);
    assertThat(result.faults().get(0).atS()).isLessThan(0.1);
  }
}
