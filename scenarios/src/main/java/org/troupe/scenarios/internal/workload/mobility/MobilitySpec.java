package org.troupe.scenarios.internal.workload.mobility;

import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.config.Section;

/**
 * The {@code workload.mobility} block, in nanoseconds.
 *
 * @param every the mean stay at one router
 * @param gap for which a consumer has no service between two stays
 */
public record MobilitySpec(long every, long gap) {
  /** Null where consumers never move. */
  public static @Nullable MobilitySpec read(Section root) {
    Section mobility = root.section("workload").section("mobility");
    long every = mobility.get("every").timeOrForever(Nanos.MILLISECOND);
    return every == Nanos.NEVER ? null : new MobilitySpec(every, mobility.get("gap").time(0));
  }
}
