package org.troupe.scenarios.internal.workload.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Divides names among the sources in unequal parts. */
public final class SourceShares {
  /** By source, the sum of the shares up to its own, out of 1. */
  private final double[] upTo;

  /** Takes each source's share, in any unit. One must be above 0. */
  public SourceShares(double[] shares) {
    double[] sums = shares.clone();
    for (int source = 1; source < sums.length; source++) {
      sums[source] += sums[source - 1];
    }
    upTo = Arrays.stream(sums).map(sum -> sum / sums[sums.length - 1]).toArray();
  }

  /** The source, counted from 0, of the name with this well-mixed hash. */
  public int choose(long hash) {
    double point = (hash >>> 11) * 0x1p-53;
    int low = 0;
    for (int high = upTo.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (point < upTo[middle]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SourceShares shares && Arrays.equals(upTo, shares.upTo);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(upTo);
  }
}
