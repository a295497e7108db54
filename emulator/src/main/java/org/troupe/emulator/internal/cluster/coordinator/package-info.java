/**
 * The JVM that founds a cluster and hands out runs, or parts of one. May use cluster.protocol,
 * cluster.transport, engine.common, experiment, failure, plan, run and the other modules.
 */
package org.troupe.emulator.internal.cluster.coordinator;
