/**
 * The entry points: the {@code troupe} command, and two helpers of the build. May use cli.command,
 * cli.option, engine.common, failure and the other modules.
 */
package org.troupe.emulator.internal.cli;
