/**
 * What both clocks share: the engine's interface, links, and the making of actors. May use plan and
 * the other modules.
 */
package org.troupe.emulator.internal.engine.common;
