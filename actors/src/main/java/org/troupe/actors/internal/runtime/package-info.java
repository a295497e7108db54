/**
 * What all actors stand on: the port, a run's static facts, timers and observations. May use
 * packet, routing and the modules below.
 */
package org.troupe.actors.internal.runtime;
