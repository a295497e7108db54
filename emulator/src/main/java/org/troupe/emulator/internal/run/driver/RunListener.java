package org.troupe.emulator.internal.run.driver;

import java.util.List;
import org.troupe.actors.internal.runtime.Observation;

/** Watches a run, on the thread that drives it, while the virtual clock stands still. */
public interface RunListener {
  /** Whether it needs every packet, look-up and request reported, which slows a run down. */
  default boolean needsTracing() {
    return false;
  }

  /** What actors and links have reported, in order of time; never their states. */
  default void onObservations(List<Observation> observations) {}

  /** At the start, after each step of the engine, and after each fault. */
  default void onProgress(RunView run) {}

  /** The run has ended or been stopped, and its actors still stand. */
  default void onEnd(RunView run) {}
}
