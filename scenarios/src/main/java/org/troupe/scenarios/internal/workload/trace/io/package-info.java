/**
 * The formats of trace files, each read as rows of requests. May use text and
 * workload.trace.columns.
 */
package org.troupe.scenarios.internal.workload.trace.io;
