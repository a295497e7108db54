package org.troupe.monitoring.internal.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;

/** How one series looks. Marker, fill and dashes tell series apart without their colours. */
record SeriesStyle(Color colour, Shape marker, boolean filled, Stroke stroke) {
  private static final double RADIUS = 5;

  /** Okabe and Ito's colours for colour-blind readers, without the yellow, and four of Tol's. */
  private static final List<Color> COLOURS =
      List.of(
              0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0x56B4E9, 0xCC79A7, 0x000000, 0x882255,
              0x999933, 0x332288, 0x44AA99)
          .stream()
          .map(Color::new)
          .toList();

  private static final List<Shape> MARKERS =
      List.of(
          new Ellipse2D.Double(-4, -4, 8, 8),
          star(4, 45, 0.71),
          star(3, 90, 0.5),
          star(4, 90, 0.71),
          star(3, 270, 0.5),
          star(4, 45, 0.3),
          star(5, 90, 0.45));

  private static final List<Stroke> STROKES =
      List.of(new BasicStroke(1.6f), dashed(7, 3), dashed(7, 3, 2, 3), dashed(3, 2));

  /** The style of the series at this place of its list. */
  static SeriesStyle of(int index) {
    return new SeriesStyle(
        COLOURS.get(index % COLOURS.size()),
        MARKERS.get(index % MARKERS.size()),
        index / MARKERS.size() % 2 == 0,
        STROKES.get(index % STROKES.size()));
  }

  /** A bound is no scheme, and does not look like one: grey, hollow and dotted. */
  static SeriesStyle bound(int index) {
    return new SeriesStyle(Color.GRAY, of(index).marker(), false, dashed(1.5f, 4));
  }

  static Stroke dashed(float... pattern) {
    return new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  /** A star whose inner corners lie at this share of the radius; a large share makes a polygon. */
  private static Shape star(int tips, double firstDegrees, double inner) {
    Path2D.Double path = new Path2D.Double();
    for (int corner = 0; corner < 2 * tips; corner++) {
      double angle = Math.toRadians(firstDegrees + corner * 180.0 / tips);
      double radius = RADIUS * (corner % 2 == 0 ? 1 : inner) * (inner < 0.6 ? 1.2 : 1);
      if (corner == 0) {
        path.moveTo(radius * Math.cos(angle), -radius * Math.sin(angle));
      } else {
        path.lineTo(radius * Math.cos(angle), -radius * Math.sin(angle));
      }
    }
    path.closePath();
    return path;
  }
}
