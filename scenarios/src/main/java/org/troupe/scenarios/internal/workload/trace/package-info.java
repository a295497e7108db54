/** Requests replayed from trace files. May use common, text, topology.model and workload.model. */
package org.troupe.scenarios.internal.workload.trace;
