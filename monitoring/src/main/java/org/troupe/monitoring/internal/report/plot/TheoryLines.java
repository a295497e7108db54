package org.troupe.monitoring.internal.report.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.troupe.monitoring.internal.stats.StoreTheory;

/** Theory on a plot of hit ratios, as thin lines. Series that have the same theory share a line. */
final class TheoryLines {
  private final Map<String, Map<Double, Double>> che = new LinkedHashMap<>();
  private final Map<String, Map<Double, Double>> optimum = new LinkedHashMap<>();

  void add(String series, double position, StoreTheory theory) {
    if (!Double.isNaN(theory.che())) {
      che.computeIfAbsent(series, any -> new TreeMap<>()).put(position, theory.che());
    }
    optimum.computeIfAbsent(series, any -> new TreeMap<>()).put(position, theory.optimum());
  }

  /** Returns whether there was any. */
  boolean drawOn(XYPlot plot) {
    if (optimum.isEmpty()) {
      return false;
    }
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    draw("Che", che, data, renderer);
    draw("Optimum", optimum, data, renderer);
    plot.setDataset(1, data);
    plot.setRenderer(1, renderer);
    return true;
  }

  private void draw(
      String name,
      Map<String, Map<Double, Double>> bySeries,
      XYSeriesCollection data,
      XYLineAndShapeRenderer renderer) {
    Map<Map<Double, Double>, List<String>> lines = new LinkedHashMap<>();
    bySeries.forEach(
        (series, line) -> lines.computeIfAbsent(line, any -> new ArrayList<>()).add(series));
    lines.forEach(
        (line, series) -> {
          String label =
              series.size() == optimum.size() ? name : name + " for " + String.join(", ", series);
          XYSeries points = new XYSeries(Charts.drawable(label));
          line.forEach(points::add);
          int index = data.getSeriesCount();
          renderer.setSeriesPaint(index, Color.DARK_GRAY);
          renderer.setSeriesStroke(index, SeriesStyle.dashed(1.5f + 4 * index, 3));
          data.addSeries(points);
        });
  }
}
