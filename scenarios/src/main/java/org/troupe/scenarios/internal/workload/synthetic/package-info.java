/**
 * Generated requests: Poisson arrivals for Zipf-distributed names. May use common, config,
 * topology.model and workload.model.
 */
package org.troupe.scenarios.internal.workload.synthetic;
