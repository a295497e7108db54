package org.troupe.actors.internal.runtime;

import org.troupe.api.Deployment;

/**
 * What one router runs.
 *
 * @param capacity of its store, in bytes if {@code inBytes}, else in entries
 * @param entries that capacity in entries, by the mean object
 */
public record RouterPlan(
    String strategyName,
    Deployment deployment,
    String policyName,
    PolicyPlan policy,
    long capacity,
    boolean inBytes,
    int entries) {}
