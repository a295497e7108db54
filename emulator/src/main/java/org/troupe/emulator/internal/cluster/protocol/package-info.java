/**
 * What a coordinator and its workers say to each other. May use engine.*, failure, plan and the
 * other modules.
 */
package org.troupe.emulator.internal.cluster.protocol;
