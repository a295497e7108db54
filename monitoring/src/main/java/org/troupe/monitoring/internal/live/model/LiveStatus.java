package org.troupe.monitoring.internal.live.model;

import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;

/** What the HTTP server shows. The work posts to it, and readers never reach the work itself. */
public sealed interface LiveStatus extends FaultReceiver permits RunStatus, SweepStatus {

  /** The file name of its page. */
  String page();

  /** Registers its metrics, and returns what to call before each scrape. */
  Runnable bindTo(PrometheusMeterRegistry registry);

  /** The parts of the page that never change, as JSON. */
  String mapJson();

  /** The rest, as JSON, with chart points and log entries from these numbers on. */
  String stateJson(long firstPoint, long firstEntry);
}
