package org.troupe.monitoring.internal.counters;

/** The four kinds of packet that cross links. */
public enum PacketKind {
  INTEREST,
  DATA,
  CONTROL,
  NACK
}
