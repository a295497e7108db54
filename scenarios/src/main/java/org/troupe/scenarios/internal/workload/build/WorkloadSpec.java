package org.troupe.scenarios.internal.workload.build;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.config.Section;
import org.troupe.scenarios.internal.config.Value;
import org.troupe.scenarios.internal.workload.synthetic.ContentSpec;
import org.troupe.scenarios.internal.workload.synthetic.SyntheticSpec;
import org.troupe.scenarios.internal.workload.trace.TraceSpec;

/**
 * The {@code workload} block and {@code duration}. Exactly one of the two kinds is present.
 *
 * @param duration when the requests stop at the latest, or {@code Nanos.NEVER}
 */
public record WorkloadSpec(
    @Nullable SyntheticSpec synthetic, @Nullable TraceKeys trace, long duration) {
  /** A trace's settings, waiting for its file to be found. */
  @FunctionalInterface
  interface TraceKeys {
    TraceSpec of(Path file);
  }

  public static WorkloadSpec read(Section root) {
    Section workload = root.section("workload");
    long duration = root.find("duration").map(value -> value.timeOrForever(1)).orElse(Nanos.NEVER);
    return workload.find("trace").map(Value::text).isPresent()
        ? new WorkloadSpec(null, trace(workload), duration)
        : new WorkloadSpec(SyntheticSpec.read(workload, root.has("duration")), null, duration);
  }

  private static TraceKeys trace(Section workload) {
    Section names = workload.section("columns");
    TraceSpec.Columns columns =
        new TraceSpec.Columns(
            text(names, "time"), text(names, "consumer"), text(names, "name"), text(names, "size"));
    String format = workload.get("trace-format").choice(List.of("auto", "csv", "names"));
    String consumer = text(workload, "consumer");
    double scale = workload.get("time-scale").number(1e-12, 1e12);
    double rate = workload.get("rate").rate();
    long warmup = workload.findGiven("warmup").map(value -> value.requests(0)).orElse(0L);
    long requests =
        workload.findGiven("requests").map(value -> value.requests(1)).orElse(TraceSpec.ALL);
    int bytes = (int) workload.get("object-size").bytes(1, ContentSpec.LARGEST_OBJECT);
    long freshness = workload.get("freshness").timeOrForever(1);
    return file ->
        new TraceSpec(
            file, format, columns, consumer, scale, rate, warmup, requests, bytes, freshness);
  }

  private static @Nullable String text(Section block, String key) {
    return block.find(key).map(Value::text).orElse(null);
  }
}
