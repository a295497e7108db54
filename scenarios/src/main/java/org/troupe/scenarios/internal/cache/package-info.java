/**
 * What each router runs: its strategy, policy and store size. May use common, config,
 * topology.model and workload.model.
 */
package org.troupe.scenarios.internal.cache;
