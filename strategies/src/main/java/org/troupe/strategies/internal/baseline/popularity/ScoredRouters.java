package org.troupe.strategies.internal.baseline.popularity;

import org.jspecify.annotations.Nullable;
import org.troupe.api.Header;

/**
 * The routers that an Interest has passed, each with a score, as a list that shares its tail.
 *
 * @param router the one added last
 * @param score its score
 * @param earlier those nearer the consumer
 */
record ScoredRouters(int router, double score, @Nullable ScoredRouters earlier) implements Header {
  int count() {
    return earlier == null ? 1 : earlier.count() + 1;
  }

  /** The router of highest score among the first few from the consumer. */
  int best(int first, boolean tiesToConsumer) {
    int best = -1;
    double highest = Double.NEGATIVE_INFINITY;
    int place = count();
    for (ScoredRouters each = this; each != null; each = each.earlier) {
      boolean better = each.score > highest || (tiesToConsumer && each.score == highest);
      if (place-- <= first && better) {
        best = each.router;
        highest = each.score;
      }
    }
    return best;
  }

  @Override
  public int bytes() {
    return 12 * count();
  }
}
