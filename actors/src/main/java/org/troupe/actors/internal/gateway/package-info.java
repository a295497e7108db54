/**
 * The actors between real applications and a router: one for each gateway, and one for each of its
 * connections. They know no sockets. May use app, ndn, packet, routing, runtime and the modules
 * below.
 */
@NullMarked
package org.troupe.actors.internal.gateway;

import org.jspecify.annotations.NullMarked;
