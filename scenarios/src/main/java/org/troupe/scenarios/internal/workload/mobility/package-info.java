/**
 * Consumers that move: the settings, and where each consumer is when. May use common, config and
 * topology.model.
 */
package org.troupe.scenarios.internal.workload.mobility;
