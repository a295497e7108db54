package org.troupe.strategies.internal.baseline.popularity;

import org.jspecify.annotations.Nullable;
import org.troupe.api.Header;

/**
 * The routers that an Interest has passed, each with a score, as a list that shares its tail.
 *
 * @param router the one added last
 * @param score its score
 * @param count the length of the list
 * @param earlier those nearer the consumer
 */
record ScoredRouters(int router, double score, int count, @Nullable ScoredRouters earlier)
    implements Header {
  static ScoredRouters append(@Nullable ScoredRouters earlier, int router, double score) {
    return new ScoredRouters(router, score, earlier == null ? 1 : earlier.count + 1, earlier);
  }

  /** The router of highest score among the first few from the consumer. */
  int best(int first, boolean tiesToConsumer) {
    int best = -1;
    double highest = Double.NEGATIVE_INFINITY;
    for (ScoredRouters each = this; each != null; each = each.earlier) {
      boolean better = each.score > highest || (tiesToConsumer && each.score == highest);
      if (each.count <= first && better) {
        best = each.router;
        highest = each.score;
      }
    }
    return best;
  }

  @Override
  public int bytes() {
    return 8 * count;
  }
}
