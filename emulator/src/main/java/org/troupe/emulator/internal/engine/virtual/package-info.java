/**
 * The virtual clock: partitions that advance in conservative windows. May use engine.common,
 * engine.queue, plan and the other modules.
 */
package org.troupe.emulator.internal.engine.virtual;
