/**
 * What each router runs: its strategies, policy and store size. May use common, config, text,
 * topology.model and workload.model.
 */
package org.troupe.scenarios.internal.cache;
