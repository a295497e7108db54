/** Future events, in order of time. May use the other modules. */
package org.troupe.emulator.internal.engine.queue;
