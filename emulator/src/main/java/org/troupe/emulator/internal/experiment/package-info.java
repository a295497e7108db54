/**
 * Many runs of one scenario: which to make, and their execution into a folder. May use failure,
 * plan, run and the other modules.
 */
package org.troupe.emulator.internal.experiment;
