package org.troupe.monitoring.internal.live.model;

/** Takes faults for a run while it goes on. Any thread may call it. */
@FunctionalInterface
public interface FaultReceiver {

  /** Hands in one fault, written as a JSON object with the keys of a scenario's fault. */
  Verdict submit(String json);

  /** What became of a fault. */
  sealed interface Verdict {}

  /** The run will apply it. */
  record Accepted() implements Verdict {}

  /** It is not a fault of this run's network. */
  record Invalid(String cause) implements Verdict {}

  /** There is no run that could apply it now. */
  record NoRun(String cause) implements Verdict {}
}
