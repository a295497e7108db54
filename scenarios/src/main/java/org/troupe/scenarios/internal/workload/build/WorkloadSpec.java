package org.troupe.scenarios.internal.workload.build;

import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.config.Section;
import org.troupe.scenarios.internal.workload.synthetic.SyntheticSpec;

/**
 * The {@code workload} block and {@code duration}. Exactly one of the two kinds is present.
 *
 * @param duration when the requests stop at the latest, or {@code Nanos.NEVER}
 */
public record WorkloadSpec(
    @Nullable SyntheticSpec synthetic, @Nullable TraceKeys trace, long duration) {
  public static WorkloadSpec read(Section root, boolean hasGateways) {
    Section workload = root.section("workload");
    long duration = root.find("duration").map(value -> value.timeOrForever(1)).orElse(Nanos.NEVER);
    if (workload.find("trace").isPresent()) {
      return new WorkloadSpec(null, TraceKeys.read(workload), duration);
    }
    return new WorkloadSpec(
        SyntheticSpec.read(workload, root.has("duration"), hasGateways), null, duration);
  }
}
