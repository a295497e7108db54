/**
 * Faults while a run goes on: their timing, what is down, and the elections that follow. May use
 * engine.common, plan and the other modules.
 */
package org.troupe.emulator.internal.fault;
