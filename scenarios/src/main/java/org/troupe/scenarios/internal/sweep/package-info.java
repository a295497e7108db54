/** The {@code sweep} block. May use config. */
package org.troupe.scenarios.internal.sweep;
