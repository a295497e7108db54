/** How a command that cannot go on says so. Uses no other package of Troupe. */
package org.troupe.emulator.internal.failure;
