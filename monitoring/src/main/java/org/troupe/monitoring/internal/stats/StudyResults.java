package org.troupe.monitoring.internal.stats;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import org.troupe.monitoring.internal.result.Metric;
import org.troupe.monitoring.internal.study.Point;

/** The finished runs of a study, by point and seed. */
public final class StudyResults {
  private final Map<Point, SortedMap<Long, RunRow>> rows = new HashMap<>();
  private final Set<Metric> shown = EnumSet.noneOf(Metric.class);

  public StudyResults(Collection<RunRow> finished) {
    for (RunRow row : finished) {
      rows.computeIfAbsent(row.point(), point -> new TreeMap<>()).put(row.seed(), row);
      row.values().keySet().stream().filter(m -> m.isTelling(row::value)).forEach(shown::add);
    }
  }

  /** A point's runs, by rising seed. */
  public Collection<RunRow> at(Point point) {
    return bySeed(point).values();
  }

  /** How many runs have finished. */
  public int size() {
    return rows.values().stream().mapToInt(Map::size).sum();
  }

  /** Whether any run has a value that is worth showing. */
  public boolean shows(Metric metric) {
    return shown.contains(metric);
  }

  /** The mean over a point's repeats. */
  public Estimate mean(Point point, Metric metric) {
    return Estimate.of(at(point).stream().mapToDouble(row -> row.value(metric)).toArray());
  }

  /** The mean of {@code subject - baseline}, over the seeds that both have run. */
  public Estimate difference(Point subject, Point baseline, Metric metric) {
    return paired(subject, baseline, metric, (a, b) -> a - b);
  }

  /** The mean of a function of two points' values, over the seeds that both have run. */
  public Estimate paired(
      Point subject, Point baseline, Metric metric, DoubleBinaryOperator change) {
    Map<Long, RunRow> others = bySeed(baseline);
    return Estimate.of(
        at(subject).stream()
            .mapToDouble(
                row -> {
                  RunRow other = others.get(row.seed());
                  return other == null
                      ? Double.NaN
                      : change.applyAsDouble(row.value(metric), other.value(metric));
                })
            .toArray());
  }

  private SortedMap<Long, RunRow> bySeed(Point point) {
    return rows.getOrDefault(point, new TreeMap<>());
  }
}
