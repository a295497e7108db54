/**
 * Consumers and sources: the hosts at the network's edge. May use packet, runtime and the modules
 * below.
 */
package org.troupe.actors.internal.app;
