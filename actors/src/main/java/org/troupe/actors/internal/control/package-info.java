/**
 * A router's control traffic: transit, delivery, and questions to its leader. May use election,
 * packet, routing, runtime and the modules below.
 */
package org.troupe.actors.internal.control;
