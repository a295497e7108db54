package org.troupe.monitoring.internal.report.plot;

import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;

/**
 * A plot that is yet to be drawn.
 *
 * @param name its file name without the ending, before it is made safe and unique
 * @param heading the heading of the report under which it stands
 */
public record Plot(String name, String heading, String caption, Supplier<JFreeChart> chart) {}
