/**
 * ndnSIM's tracer files and the packet log. May use failure, plan, run.driver and the other
 * modules.
 */
package org.troupe.emulator.internal.observe.trace;
