/** The download of the public maps. May use failure and the other modules. */
package org.troupe.emulator.internal.data;
