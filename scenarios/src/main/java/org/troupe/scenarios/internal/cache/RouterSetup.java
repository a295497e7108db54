package org.troupe.scenarios.internal.cache;

/**
 * What one router runs.
 *
 * @param capacity of its store, in entries or, if {@code inBytes}, in bytes; 0 for no store
 */
public record RouterSetup(String strategy, String policy, long capacity, boolean inBytes) {}
