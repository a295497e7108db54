package org.troupe.emulator.internal.observe.live;

import java.util.List;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.driver.RunControl;
import org.troupe.emulator.internal.run.driver.RunListener;
import org.troupe.emulator.internal.run.driver.RunView;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.config.Units;
import org.troupe.scenarios.internal.scenario.Scenario;

/** Keeps what was done to a run from outside, so that a scenario can do the same again. */
public final class LiveFaultRecorder implements RunListener {
  private final Plan plan;
  private final RunControl control;
  private long endedAt;

  public LiveFaultRecorder(Plan plan, RunControl control) {
    this.plan = plan;
    this.control = control;
  }

  @Override
  public void onEnd(RunView run) {
    endedAt = run.progress().now();
  }

  /** The live faults, as entries for a scenario's list. */
  public List<String> faults() {
    return control.liveFaults().stream().map(plan.experiment().faults()::write).toList();
  }

  /** The scenario with its live faults and, if it had no end of its own, the one that it got. */
  public Scenario scenario() {
    Scenario scenario = plan.scenario();
    List<String> faults = faults();
    if (!faults.isEmpty()) {
      scenario = scenario.withFaultsAdded(faults);
    }
    boolean endless = plan.workload().expectedEnd() == Nanos.NEVER;
    return endless && endedAt > 0
        ? scenario.with(List.of("duration=" + Units.time(endedAt)))
        : scenario;
  }
}
