/**
 * The options that several subcommands share. May use cli.terminal, cluster.*, plan and the other
 * modules.
 */
package org.troupe.emulator.internal.cli.option;
