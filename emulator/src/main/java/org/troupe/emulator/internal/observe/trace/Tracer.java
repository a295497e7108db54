package org.troupe.emulator.internal.observe.trace;

import java.util.List;
import org.troupe.actors.internal.runtime.Observation;

/** Turns a run's observations into the rows of one file. */
interface Tracer {
  void accept(List<Observation> observations);

  /** Writes what is still held back. */
  default void finish() {}
}
