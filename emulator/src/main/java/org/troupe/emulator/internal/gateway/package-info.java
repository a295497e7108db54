/**
 * The sockets of real applications, on Netty, and the wall-clock engine that they feed. Only a run
 * with gateways loads it. May use engine.common, engine.wall, failure, plan and the other modules.
 */
@NullMarked
package org.troupe.emulator.internal.gateway;

import org.jspecify.annotations.NullMarked;
