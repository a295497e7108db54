package org.troupe.strategies.internal.scheme.networkgain.plan;

import org.jspecify.annotations.Nullable;

/** What a root knows of one name. */
final class NameStats {
  private static final int[] NOWHERE = {};

  final int name;

  /** Its requests under each of {@link PopularityEstimator}'s half-lives. */
  final double[] counts;

  /** Places in the region. The array is published, so it is replaced and never changed. */
  int[] holders = NOWHERE;

  /** By place: the delay for each request that one more copy would save. */
  float @Nullable [] gains;

  /** By holder: the delay for each request that its copy saves. */
  float @Nullable [] losses;

  NameStats(int name, int halfLives) {
    this.name = name;
    counts = new double[halfLives];
  }

  void setHolders(int[] places) {
    holders = places;
    forgetSavings();
  }

  void forgetSavings() {
    gains = null;
    losses = null;
  }
}
