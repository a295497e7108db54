package org.troupe.scenarios.internal.fault;

import java.util.List;
import java.util.stream.Stream;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.config.Section;

/** The keys {@code faults} and {@code random-faults}. No random fault starts at or after until. */
public record FaultSpec(List<FaultEntry> listed, List<FailureRate> random, long from, long until) {

  /** How one kind of part fails: its mean times to failure and to repair. */
  record FailureRate(String parts, long mttf, long mttr, String origin) {}

  public static FaultSpec read(Section root) {
    List<FaultEntry> listed =
        root.entries("faults").stream()
            .map(entry -> FaultEntry.read(entry, entry.get("at").time(0)))
            .toList();
    Section random = root.section("random-faults");
    List<FailureRate> rates =
        Stream.of("leaders", "routers", "links", "sources")
            .filter(parts -> !random.section(parts).names().isEmpty())
            .map(parts -> rate(parts, random.section(parts)))
            .toList();
    if (rates.isEmpty()) {
      return new FaultSpec(listed, rates, 0, 0);
    }
    long from = random.get("from").time(0);
    return new FaultSpec(listed, rates, from, random.get("until").timeOrForever(from));
  }

  private static FailureRate rate(String parts, Section block) {
    return new FailureRate(
        parts,
        block.get("mttf").timeOrForever(Nanos.MILLISECOND),
        block.get("mttr").timeOrForever(Nanos.MILLISECOND),
        block.origin() + ": random-faults." + parts);
  }
}
