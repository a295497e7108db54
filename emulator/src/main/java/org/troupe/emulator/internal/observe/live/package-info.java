/**
 * A running emulation as the live page, Prometheus and the terminal see it. May use engine.common,
 * fault, plan, run.driver and the other modules.
 */
package org.troupe.emulator.internal.observe.live;
