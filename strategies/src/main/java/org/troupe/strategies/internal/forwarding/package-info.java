/** The forwarding strategies, which choose among next hops. May use citation and the API. */
@NullMarked
package org.troupe.strategies.internal.forwarding;

import org.jspecify.annotations.NullMarked;
