/** Time, seeds, random streams, and set-up that runs share. Uses no other package of Troupe. */
package org.troupe.scenarios.internal.common;
