/**
 * What each router runs: its strategies, policy and store size, and what stores tell built-in
 * policies. May use common, config, text, topology.model and workload.model.
 */
package org.troupe.scenarios.internal.cache;
