package org.troupe.emulator.internal.cluster.transport;

/** Messages keep their order within a channel, and one channel never holds up the other. */
public enum Channel {
  /** Between the coordinator and a worker. */
  ORDERS,
  /** Between the workers of one run. */
  LINKS
}
