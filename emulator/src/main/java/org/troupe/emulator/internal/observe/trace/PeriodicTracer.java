package org.troupe.emulator.internal.observe.trace;

import java.nio.file.Path;
import java.util.List;
import org.troupe.actors.internal.runtime.Observation;

/** Counts observations, and writes rows at the end of each period, the last one included. */
abstract class PeriodicTracer extends Tracer {
  private final long period;
  private long end;

  PeriodicTracer(Path file, long period) {
    super(file);
    this.period = period;
    this.end = period;
  }

  abstract void count(Observation observation);

  /** Writes the rows of the period that ends at this time, and starts counting afresh. */
  abstract void report(String time);

  @Override
  void accept(List<Observation> observations) {
    for (Observation observation : observations) {
      while (observation.time() >= end) {
        finish();
      }
      count(observation);
    }
  }

  @Override
  final void finish() {
    report(NdnSimText.seconds(end));
    end += period;
  }
}
