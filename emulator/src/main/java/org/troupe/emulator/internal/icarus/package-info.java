/** Turns an Icarus configuration into a scenario. Nothing else in Troupe runs a user's Python. */
@NullMarked
package org.troupe.emulator.internal.icarus;

import org.jspecify.annotations.NullMarked;
