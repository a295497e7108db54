/**
 * The {@code workload} block, and the choice between generated and traced requests. May use common,
 * config, topology.model, workload.model, workload.synthetic and all of workload.trace.
 */
package org.troupe.scenarios.internal.workload.build;
