package org.troupe.actors.internal.runtime;

import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.troupe.api.Deployment;
import org.troupe.api.Policy;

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
    Function<RandomGenerator, Policy> policy,
    long capacity,
    boolean inBytes,
    int entries) {}
