package org.troupe.emulator.internal.cli.terminal;

import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.run.driver.RunListener;
import org.troupe.emulator.internal.run.driver.RunView;
import org.troupe.scenarios.internal.common.Nanos;

/** A run's progress bar. It appears only once the run has lasted a moment. */
public final class RunProgress implements RunListener, AutoCloseable {
  private static final long QUIET_NANOS = 700 * Nanos.MILLISECOND;

  private final long startedAt = System.nanoTime();
  private @Nullable ProgressBar bar;

  @Override
  public void onProgress(RunView run) {
    long end = run.plan().workload().expectedEnd();
    long expected =
        end == Nanos.NEVER ? -1 : Math.round(Nanos.toSeconds(end) * run.plan().workload().rate());
    if (bar == null && Terminal.isWatched() && System.nanoTime() - startedAt > QUIET_NANOS) {
      bar = Terminal.bar("requests", expected).build();
    }
    if (bar != null) {
      bar.stepTo(run.progress().requests());
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
