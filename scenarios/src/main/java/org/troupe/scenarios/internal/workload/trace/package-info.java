/**
 * Requests replayed from trace files, in order of time. May use common, text, topology.model,
 * workload.model and workload.trace.io.
 */
package org.troupe.scenarios.internal.workload.trace;
