package org.troupe.scenarios.internal.cache;

/**
 * What one router runs.
 *
 * @param forwarding the name of its forwarding strategy
 * @param capacity of its store, in entries or, if {@code inBytes}, in bytes; 0 for no store
 */
public record RouterSetup(
    String strategy,
    String forwarding,
    String policy,
    long capacity,
    boolean inBytes,
    ClassPartition partition) {}
