package org.troupe.monitoring.internal.live.model;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;

/** A sweep as seen from outside: how many of its runs are done. */
public final class SweepStatus implements LiveStatus {
  private volatile State state = new State(Phase.STARTING, 0, 0);

  record State(Phase phase, long done, long planned) {}

  public synchronized void progress(long done, long planned) {
    state = new State(Phase.RUNNING, done, planned);
  }

  public synchronized void end(Phase how) {
    state = new State(how, state.done(), state.planned());
  }

  @Override
  public Verdict submit(String json) {
    return new NoRun("a sweep takes no live faults; put them in its scenario");
  }

  @Override
  public String page() {
    return "sweep.html";
  }

  @Override
  public Runnable bindTo(PrometheusMeterRegistry registry) {
    Gauge.builder("troupe.sweep.runs.planned", () -> state.planned())
        .description("Runs that the sweep consists of")
        .register(registry);
    Gauge.builder("troupe.sweep.runs.done", () -> state.done())
        .description("Runs of the sweep that have ended")
        .register(registry);
    Gauge.builder("troupe.running", () -> state.phase() == Phase.RUNNING ? 1 : 0)
        .description("1 while the sweep goes on")
        .register(registry);
    return () -> {};
  }

  @Override
  public Record state(long firstPoint, long firstEntry) {
    return state;
  }
}
