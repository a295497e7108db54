package org.troupe.monitoring.internal.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicInteger;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotFilesTest {
  private final AtomicInteger drawing = new AtomicInteger();
  private final AtomicInteger mostAtOnce = new AtomicInteger();

  @Test
  void noTwoChartsMeasureTextAtOnce(@TempDir Path folder) throws IOException {
    Plot plot = new Plot("plot", "Heading", "Caption", this::watchedChart);

    assertThat(PlotFiles.write(Collections.nCopies(8, plot), folder, 4)).hasSize(8);
    assertThat(mostAtOnce).hasValue(1);
  }

  private JFreeChart watchedChart() {
    return new JFreeChart("Title", new XYPlot()) {
      @Override
      public void draw(Graphics2D graphics, Rectangle2D area) {
        mostAtOnce.accumulateAndGet(drawing.incrementAndGet(), Math::max);
        super.draw(graphics, area);
        drawing.decrementAndGet();
      }
    };
  }
}
