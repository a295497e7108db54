package org.troupe.strategies.internal.scheme.networkgain;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.troupe.api.Leader;
import org.troupe.strategies.internal.scheme.networkgain.plan.Region;

/**
 * Which of a region's leaders is its root, as one of them sees it.
 *
 * <p>The leader of the region's first community is the root, so an election there replaces it. If
 * no root is heard for some rounds, the other leaders stand in, in their order.
 */
final class RootElection {
  private static final int SILENT_ROUNDS = 2;

  /** Leaders further down the order than this wait no longer; the worse of two roots yields. */
  private static final int LONGEST_STAGGER = 6;

  private final Leader leader;
  private final Supplier<RegionRoot> newRoot;
  private final int stagger;
  private int rootCommunity;
  private long heardAt;
  private @Nullable RegionRoot ownRoot;

  RootElection(Leader leader, Region region, Supplier<RegionRoot> newRoot) {
    this.leader = leader;
    this.newRoot = newRoot;
    rootCommunity = region.firstCommunity;
    stagger = Math.min(LONGEST_STAGGER, leader.community() - rootCommunity);
    heardAt = leader.now();
    if (leader.community() == rootCommunity) {
      becomeRoot(leader.isSuccessor());
    }
  }

  int rootCommunity() {
    return rootCommunity;
  }

  /** Null unless this leader is the root. */
  @Nullable RegionRoot ownRoot() {
    return ownRoot;
  }

  void standInIfSilent(long round) {
    if (ownRoot == null && isSilent(SILENT_ROUNDS + stagger, round)) {
      leader.count("stand_in_roots", 1);
      becomeRoot(true);
    }
  }

  /** Follows a Digest's sender, and says so, unless a root earlier in the order is still heard. */
  boolean follow(int community, boolean hasPlan, long round) {
    if (community > rootCommunity
        && (ownRoot != null || (hasPlan && !isSilent(SILENT_ROUNDS, round)))) {
      return false;
    }
    if (ownRoot != null) {
      ownRoot.stop();
      ownRoot = null;
    }
    rootCommunity = community;
    heardAt = leader.now();
    return true;
  }

  private boolean isSilent(int rounds, long round) {
    return leader.now() - heardAt > (double) rounds * round;
  }

  private void becomeRoot(boolean inherits) {
    rootCommunity = leader.community();
    ownRoot = newRoot.get();
    ownRoot.start(inherits);
  }
}
