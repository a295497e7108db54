package org.troupe.strategies.internal.scheme.cpepc;

import java.util.Arrays;
import org.troupe.api.Header;

/**
 * The Interest's LeaderNode field: the communities whose leaders have been asked.
 *
 * @param needsEntry whether the last of them was entered by a router without a store, so that its
 *     next router with one stands in as the entry router
 */
record VisitedLeaders(int[] communities, boolean needsEntry) implements Header {
  static final VisitedLeaders NOBODY = new VisitedLeaders(new int[0], false);

  boolean includes(int community) {
    for (int i = communities.length - 1; i >= 0; i--) {
      if (communities[i] == community) {
        return true;
      }
    }
    return false;
  }

  boolean needsEntryIn(int community) {
    return needsEntry && communities[communities.length - 1] == community;
  }

  VisitedLeaders and(int community, boolean withoutEntry) {
    int[] more = Arrays.copyOf(communities, communities.length + 1);
    more[communities.length] = community;
    return new VisitedLeaders(more, withoutEntry);
  }

  @Override
  public int bytes() {
    return 1 + 4 * communities.length;
  }
}
