/**
 * The loop that drives any engine, its listeners, and the working out of the result. May use
 * engine.common, failure, fault, plan and the other modules.
 */
package org.troupe.emulator.internal.run.driver;
