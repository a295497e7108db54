package org.troupe.strategies.internal.scheme.cpepc.summary;

import java.util.function.Supplier;
import org.troupe.strategies.internal.scheme.cpepc.summary.StoreSummary.BloomFilter;
import org.troupe.strategies.internal.scheme.cpepc.summary.StoreSummary.FingerprintChanges;
import org.troupe.strategies.internal.scheme.cpepc.summary.StoreSummary.NameChanges;

/** How a change of a store is told. */
public enum SummaryKind {
  DELTAS,
  FINGERPRINTS,
  BLOOM;

  StoreSummary describe(int member, int[] added, int[] removed, Supplier<int[]> held) {
    return switch (this) {
      case DELTAS -> new NameChanges(member, added, removed);
      case FINGERPRINTS ->
          new FingerprintChanges(
              member, FingerprintChanges.of(added), FingerprintChanges.of(removed));
      case BLOOM -> BloomFilter.of(member, held.get());
    };
  }
}
