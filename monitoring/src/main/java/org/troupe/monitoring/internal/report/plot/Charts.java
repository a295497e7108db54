package org.troupe.monitoring.internal.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;

/** The look that all plots share. */
final class Charts {
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);
  private static final Color GRID = new Color(0xE4E4E4);
  private static final int LONGEST_LABEL = 90;

  private Charts() {}

  static NumberAxis axis(String label, boolean fromZero) {
    NumberAxis axis = styled(new NumberAxis(), label);
    axis.setAutoRangeIncludesZero(fromZero);
    axis.setAutoRangeStickyZero(fromZero);
    axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.#######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  static <A extends ValueAxis> A styled(A axis, String label) {
    axis.setLabel(drawable(label));
    axis.setLabelFont(LABEL);
    axis.setTickLabelFont(TEXT);
    return axis;
  }

  static void apply(XYLineAndShapeRenderer renderer, int series, SeriesStyle style) {
    renderer.setUseFillPaint(true);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(series, style.colour());
    renderer.setSeriesFillPaint(series, style.filled() ? style.colour() : Color.WHITE);
    renderer.setSeriesShape(series, style.marker());
    renderer.setSeriesStroke(series, style.stroke());
    renderer.setSeriesOutlineStroke(series, new BasicStroke(1.2f));
  }

  static JFreeChart chart(String title, XYPlot plot, boolean legend) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    JFreeChart chart =
        new JFreeChart(title.isEmpty() ? null : drawable(title), TITLE, plot, legend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 4, 4, 14));
    if (legend) {
      chart.getLegend().setItemFont(TEXT);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
    }
    return chart;
  }

  /** Users' text, without the characters that XML cannot hold, and short enough to fit. */
  static String drawable(String text) {
    String clean = text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    return clean.codePointCount(0, clean.length()) <= LONGEST_LABEL
        ? clean
        : clean.substring(0, clean.offsetByCodePoints(0, LONGEST_LABEL - 3)) + "...";
  }
}
