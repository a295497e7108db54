/**
 * The packets, and each actor's sealed protocol. Immutable records only. May use ndn, routing and
 * the modules below.
 */
package org.troupe.actors.internal.packet;
