/**
 * Membership, TLS, serialization and reliable delivery between JVMs. May use cluster.protocol,
 * engine.virtual, failure, plan and the other modules.
 */
package org.troupe.emulator.internal.cluster.transport;
