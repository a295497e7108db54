package org.troupe.api;

/** A setting that changes what a scheme may assume. See {@link Scheme#unsupported}. */
public enum Feature {
  /** {@code forwarding.next-hops} above 1: Interests may leave the routes of {@link NetworkMap}. */
  MULTIPATH,
  /** {@code workload.replicas} above 1: another source than {@link Names#source} may answer. */
  REPLICAS,

  /** {@code workload.mobility.every}: consumers leave the routers that {@link NetworkMap} gives. */
  MOBILITY
}
