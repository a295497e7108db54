package org.troupe.emulator.internal.observe.live;

import java.util.function.Consumer;
import org.troupe.emulator.internal.run.driver.RunListener;
import org.troupe.emulator.internal.run.driver.RunView;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.scenario.Scenario;

/** Follows how far a wall-clock run trails real time, and says so when it starts to matter. */
public final class LagMonitor implements RunListener {
  static final double TOLERABLE_S = 0.5;

  /** A cold JVM often trails by a little and then catches up, which needs no warning. */
  private static final double WORTH_A_WARNING_S = 2;

  private final Consumer<String> warn;
  private long startedAt;
  private double seconds;
  private boolean warned;

  public LagMonitor(Consumer<String> warn) {
    this.warn = warn;
  }

  @Override
  public void onProgress(RunView run) {
    Scenario scenario = run.plan().scenario();
    if (run.progress().now() == 0) {
      startedAt = System.nanoTime();
    } else if (scenario.wallClock()) {
      double due = Nanos.toSeconds(run.progress().now()) / scenario.speed();
      seconds = Math.max(0, Nanos.toSeconds(System.nanoTime() - startedAt) - due);
    }
    if (seconds > WORTH_A_WARNING_S && !warned) {
      warned = true;
      warn.accept("the run cannot keep up with the wall clock; lower workload.rate or speed");
    }
  }

  /** In real seconds; 0 under the virtual clock. */
  double seconds() {
    return seconds;
  }
}
