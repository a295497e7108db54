/**
 * The wall clock: actors on Pekko's thread pool, under a precise timer. May use engine.common,
 * engine.queue, plan and the other modules.
 */
package org.troupe.emulator.internal.engine.wall;
