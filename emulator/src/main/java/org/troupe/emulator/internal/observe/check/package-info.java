/**
 * The invariants of {@code --check}, verified from outside the actors. May use engine.common,
 * failure, fault, plan, run.driver and the other modules.
 */
package org.troupe.emulator.internal.observe.check;
