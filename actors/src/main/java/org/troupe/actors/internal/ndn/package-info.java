/**
 * NDN's wire format: packet format 0.3, NDNLPv2 and NFD's commands for prefixes, and what the
 * network's packets carry of it. A decoded packet is immutable and keeps its bytes. May use the
 * modules below.
 */
@NullMarked
package org.troupe.actors.internal.ndn;

import org.jspecify.annotations.NullMarked;
