package org.troupe.scenarios.internal.workload.model;

/** A cursor over a run's requests, in order of time. The warm-up comes first. */
public interface RequestStream extends AutoCloseable {
  /** Moves to the next request; false once there is none. */
  boolean next();

  long time();

  /** The consumer's node number. */
  int consumer();

  /** The object asked for. {@link Catalog#firstSegment} leads to its names. */
  int name();

  /** An index into {@link Workload#classes}; 0 where there are none. */
  int requestClass();

  boolean measured();

  @Override
  void close();
}
