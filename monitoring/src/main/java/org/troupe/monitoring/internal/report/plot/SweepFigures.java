package org.troupe.monitoring.internal.report.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.troupe.monitoring.internal.result.Metric;
import org.troupe.monitoring.internal.study.Dimension;
import org.troupe.monitoring.internal.study.Figure;
import org.troupe.monitoring.internal.study.Study;

/** Chooses the figures of a sweep: each metric against each varied key. */
public final class SweepFigures {
  /** The metrics that are plotted unless others are asked for. */
  public static final List<Metric> USUAL =
      List.of(
          Metric.HIT_RATIO,
          Metric.LATENCY_MS,
          Metric.HIT_DISTANCE,
          Metric.DOWNLOAD_MS,
          Metric.DOWNLOAD_P95_MS,
          Metric.DOWNLOAD_GOODPUT_MBPS,
          Metric.GOODPUT_MBPS,
          Metric.OBJECTS_COMPLETED,
          Metric.BYTE_HIT_RATIO,
          Metric.FIRST_REQUESTS,
          Metric.LATENCY_P95_MS,
          Metric.LEADER_WAIT_MS,
          Metric.FAILED,
          Metric.MESSAGES,
          Metric.MESSAGES_CONTROL,
          Metric.BYTES_CONTROL,
          Metric.DROPS,
          Metric.CACHE_OCCUPANCY,
          Metric.CACHING_OPERATIONS,
          Metric.ELECTIONS);

  private static final int MOST_PANELS = 6;

  private SweepFigures() {}

  /** The figures of one metric. */
  public static List<Figure> of(Study study, Metric metric) {
    List<Dimension> varied =
        study.dimensions().stream().filter(d -> d.levels().size() > 1).toList();
    List<Figure> figures = new ArrayList<>();
    Dimension schemes = study.schemes().orElse(null);
    varied.stream()
        .filter(x -> !x.equals(schemes))
        .forEach(x -> figures.add(figure(study, metric, x, varied)));
    if (schemes != null) {
      figures.add(figure(study, metric, schemes, varied));
    }
    return figures;
  }

  /** Keys on neither axis get a plot for each value if that makes few; else they keep one value. */
  private static Figure figure(Study study, Metric metric, Dimension x, List<Dimension> varied) {
    List<Dimension> others = new ArrayList<>(varied);
    others.remove(x);
    Dimension series = study.schemes().orElse(others.isEmpty() ? x : others.get(0));
    others.remove(series);
    double panels = others.stream().mapToDouble(d -> d.levels().size()).reduce(1, (a, b) -> a * b);
    boolean all = !series.equals(x) && panels <= MOST_PANELS;
    Map<String, List<String>> grid = new LinkedHashMap<>();
    for (Dimension other : others) {
      String usual = Objects.requireNonNullElse(other.standard(), other.levelNames().get(0));
      grid.put(other.name(), all ? other.levelNames() : List.of(usual));
    }
    String id = metric.key() + " by " + x.name();
    return new Figure(
        id, metric.label(), metric.key(), x.name(), series.equals(x) ? null : series.name(), grid);
  }
}
