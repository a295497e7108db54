/**
 * One class for each subcommand, and what only they need. May use any package that does not use it.
 */
package org.troupe.emulator.internal.cli.command;
