/**
 * NDN's wire format: packet format 0.3, NDNLPv2 and NFD's commands for prefixes. A decoded packet
 * is immutable and keeps its bytes. May use nothing else of Troupe.
 */
@NullMarked
package org.troupe.actors.internal.ndn;

import org.jspecify.annotations.NullMarked;
