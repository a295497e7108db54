/**
 * Baselines that send a request to a store off its way. May use citation, graph and the modules
 * below.
 */
@NullMarked
package org.troupe.strategies.internal.baseline.offpath;

import org.jspecify.annotations.NullMarked;
