package org.troupe.scenarios.internal.workload.trace;

/** One pass over a trace's requests, with names and users as numbers of their {@link Labels}. */
interface TraceCursor extends AutoCloseable {
  int NO_USER = -1;

  /** Moves to the next request; false once there is none. */
  boolean next();

  /** Nanoseconds. In a trace without times it only gives the order. */
  long time();

  int name();

  int user();

  /** The object's size, or {@code TraceRows.NO_SIZE}. */
  int bytes();

  @Override
  void close();
}
