/** Progress bars and Ctrl-C. May use experiment, run.driver and the other modules. */
package org.troupe.emulator.internal.cli.terminal;
