package org.troupe.emulator.internal.cluster.transport;

import org.troupe.emulator.internal.plan.Registry;

/** What a coordinator and its workers must agree on. */
public record ClusterSettings(
    Endpoint coordinator, ClusterSecurity security, String version, Registry registry) {}
