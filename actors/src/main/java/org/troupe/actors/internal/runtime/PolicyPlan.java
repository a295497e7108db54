package org.troupe.actors.internal.runtime;

import org.troupe.api.PolicyType;
import org.troupe.api.Setup;
import org.troupe.scenarios.internal.cache.ClassPartition;

/** What a router makes its store's policy from; one for each part, if the store is divided. */
public record PolicyPlan(PolicyType type, Setup setup, ClassPartition partition) {}
