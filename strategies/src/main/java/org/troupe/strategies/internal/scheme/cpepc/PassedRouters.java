package org.troupe.strategies.internal.scheme.cpepc;

import org.jspecify.annotations.Nullable;
import org.troupe.api.Header;

/**
 * The routers of one community that Data has just passed, latest first. Data carries it only where
 * {@link CopyPlacement#needsPassedRouters}.
 *
 * @param at when the Data passed
 */
record PassedRouters(int community, int router, long at, @Nullable PassedRouters earlier)
    implements Header {
  @Override
  public int bytes() {
    return 16 + (earlier == null ? 0 : earlier.bytes());
  }
}
