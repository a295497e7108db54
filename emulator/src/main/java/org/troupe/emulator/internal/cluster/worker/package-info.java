/**
 * The JVM that joins a cluster and works for its coordinator. May use cluster.protocol,
 * cluster.transport, engine.*, experiment, failure, plan, run.* and the other modules.
 */
package org.troupe.emulator.internal.cluster.worker;
