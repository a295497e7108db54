package org.troupe.monitoring.internal.report.text;

import java.util.List;
import org.troupe.monitoring.internal.result.RunResult.Provenance;
import org.troupe.monitoring.internal.study.Dimension.Level;

/** Names levels for readers, so that a bound is never taken for a scheme. */
public record LevelLabels(List<Provenance> schemes) {

  /** Whether the strategy or policy that this level chooses is a bound. */
  public boolean isBound(Level level) {
    return schemes.stream()
        .filter(scheme -> scheme.grade().equalsIgnoreCase("bound"))
        .anyMatch(scheme -> scheme.name().equals(level.settings().get(keyOf(scheme))));
  }

  private static String keyOf(Provenance scheme) {
    return scheme.kind().equals("policy") ? "cache.policy" : "strategy";
  }

  /** The level's label, marked if it is a bound. */
  public String of(Level level) {
    return isBound(level) ? level.label() + " (bound)" : level.label();
  }
}
