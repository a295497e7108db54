/**
 * A paper's set-up, figures and claims, read from its resource. May use experiment and the other
 * modules.
 */
package org.troupe.emulator.internal.experiment.paper;
