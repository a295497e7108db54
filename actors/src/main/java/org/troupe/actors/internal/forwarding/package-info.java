/**
 * The router actor and NDN's forwarding pipeline, with its PIT. May use control, election, packet,
 * routing, runtime, store and the modules below.
 */
package org.troupe.actors.internal.forwarding;
