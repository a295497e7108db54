/**
 * The leader actor, and the election protocol that all schemes with leaders share. May use packet,
 * runtime and the modules below.
 */
package org.troupe.actors.internal.election;
