package org.troupe.monitoring.internal.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.troupe.monitoring.internal.format.Numbers;
import org.troupe.monitoring.internal.format.Table;
import org.troupe.monitoring.internal.result.Metric;
import org.troupe.monitoring.internal.stats.Estimate;
import org.troupe.monitoring.internal.stats.StudyResults;
import org.troupe.monitoring.internal.study.Cell;
import org.troupe.monitoring.internal.study.Dimension;
import org.troupe.monitoring.internal.study.Dimension.Level;
import org.troupe.monitoring.internal.study.Point;
import org.troupe.monitoring.internal.study.Study;

/** A study's means and paired differences: in full for CSV, and in short for people. */
public record SweepTables(Study study, StudyResults results, LevelLabels labels) {
  private record Column(Metric metric, int decimals) {}

  private static final List<Column> HEADLINE =
      List.of(
          new Column(Metric.HIT_RATIO, 4),
          new Column(Metric.LATENCY_MS, 2),
          new Column(Metric.HIT_DISTANCE, 3),
          new Column(Metric.MESSAGES_CONTROL, 0),
          new Column(Metric.FAILED, 1));

  /** The dimension along which points are paired: the schemes, or else the first that varies. */
  public Optional<Dimension> compared() {
    return study
        .schemes()
        .or(() -> study.dimensions().stream().filter(d -> d.levels().size() > 1).findFirst());
  }

  /** A row a point: every metric's mean, then the number of runs, then the intervals. */
  public Table summary() {
    List<List<String>> rows = new ArrayList<>();
    List<String> keys = study.keys();
    for (Point point : study.points()) {
      rows.add(full(point.cells(keys), metric -> results.mean(point, metric)));
    }
    return new Table(fullHeader(keys), rows);
  }

  /** A row for each pair of points that differ only in the compared dimension. */
  public Table differences(Dimension compared) {
    List<List<String>> rows = new ArrayList<>();
    List<String> keys = new ArrayList<>(study.keys());
    for (Cell cell : study.cells()) {
      Point point = study.point(cell);
      for (String level : compared.levelNames()) {
        Point baseline = study.point(cell.with(compared.name(), level));
        if (baseline.equals(point)) {
          break;
        }
        List<String> cells = new ArrayList<>(point.cells(keys));
        cells.add(level);
        rows.add(full(cells, metric -> results.difference(point, baseline, metric)));
      }
    }
    keys.add("baseline");
    return new Table(fullHeader(keys), rows);
  }

  public Table shortSummary() {
    List<List<String>> rows = new ArrayList<>();
    List<Column> columns = headline();
    for (Cell cell : study.cells()) {
      List<String> row = names(cell);
      columns.forEach(c -> row.add(results.mean(study.point(cell), c.metric()).text(c.decimals())));
      row.add(Integer.toString(results.at(study.point(cell)).size()));
      rows.add(row);
    }
    List<String> header = shortHeader(columns);
    header.add("Runs");
    return new Table(header, rows);
  }

  /** Each point less the one at the compared dimension's first level. */
  public Table shortDifferences(Dimension compared) {
    List<List<String>> rows = new ArrayList<>();
    List<Column> columns = headline();
    for (Cell cell : study.cells()) {
      Point point = study.point(cell);
      Point baseline = study.point(cell.with(compared.name(), compared.levelNames().get(0)));
      if (!baseline.equals(point)) {
        List<String> row = names(cell);
        columns.forEach(
            c -> row.add(results.difference(point, baseline, c.metric()).signedText(c.decimals())));
        rows.add(row);
      }
    }
    return new Table(shortHeader(columns), rows);
  }

  public String differencesTitle(Dimension compared) {
    Level first = compared.levels().get(0);
    return "Paired differences from " + compared.name() + " " + labels.of(first);
  }

  private List<Column> headline() {
    return HEADLINE.stream()
        .filter(c -> c.metric() == Metric.HIT_RATIO || results.shows(c.metric()))
        .toList();
  }

  private List<String> shortHeader(List<Column> columns) {
    List<String> header =
        new ArrayList<>(study.dimensions().stream().map(Dimension::name).toList());
    columns.forEach(
        c ->
            header.add(
                c.metric() == Metric.MESSAGES_CONTROL
                    ? c.metric().label()
                    : c.metric().labelWithUnit()));
    return header;
  }

  private List<String> names(Cell cell) {
    List<String> names = new ArrayList<>();
    cell.levels()
        .forEach(
            (dimension, level) -> names.add(labels.of(study.dimension(dimension).level(level))));
    return names;
  }

  private static List<String> fullHeader(List<String> keys) {
    List<String> header = new ArrayList<>(keys);
    List<Metric> metrics = List.of(Metric.values());
    metrics.forEach(metric -> header.add(metric.key()));
    header.add("runs");
    metrics.forEach(metric -> header.add(metric.key() + "_ci95"));
    return header;
  }

  private static List<String> full(List<String> keys, Function<Metric, Estimate> estimator) {
    List<Estimate> estimates = List.of(Metric.values()).stream().map(estimator).toList();
    List<String> row = new ArrayList<>(keys);
    estimates.forEach(estimate -> row.add(Numbers.exact(estimate.mean())));
    row.add(Integer.toString(estimates.stream().mapToInt(Estimate::runs).max().orElse(0)));
    estimates.forEach(estimate -> row.add(Numbers.exact(estimate.ci95())));
    return row;
  }
}
