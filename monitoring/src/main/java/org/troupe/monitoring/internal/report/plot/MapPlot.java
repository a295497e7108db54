package org.troupe.monitoring.internal.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.troupe.monitoring.internal.result.RunResult.CommunityAtStart;
import org.troupe.monitoring.internal.storage.MapDrawing;
import org.troupe.monitoring.internal.storage.MapDrawing.Router;

/** The map of a run, with a colour and marker for each community. */
final class MapPlot {
  private static final int CROWDED = 300;

  private final MapDrawing map;
  private final Map<String, Router> routers = new HashMap<>();
  private final XYSeriesCollection data = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);

  MapPlot(MapDrawing map) {
    this.map = map;
    map.routers().forEach(router -> routers.put(router.id(), router));
  }

  JFreeChart chart(List<CommunityAtStart> communities) {
    Map<String, Color> colours = new HashMap<>();
    for (int index = 0; index < communities.size(); index++) {
      SeriesStyle style = SeriesStyle.of(index);
      add("Community " + index, communities.get(index).members(), style, false);
      communities.get(index).members().forEach(member -> colours.put(member, style.colour()));
    }
    List<String> alone =
        map.routers().stream().map(Router::id).filter(id -> !colours.containsKey(id)).toList();
    add("Router", alone, SeriesStyle.of(0), true);
    List<String> leaders =
        communities.stream().map(CommunityAtStart::leader).filter(Objects::nonNull).toList();
    add("Leader", leaders, outline(new Ellipse2D.Double(-8, -8, 16, 16)), true);
    List<String> sources =
        map.routers().stream().filter(Router::hasSource).map(Router::id).toList();
    add("Router with a source", sources, outline(new Rectangle2D.Double(-10, -10, 20, 20)), true);
    addLinks(communities);
    XYPlot plot = new XYPlot(data, hiddenAxis(), hiddenAxis(), renderer);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    return Charts.chart("", plot, true);
  }

  private void add(String name, List<String> ids, SeriesStyle style, boolean inLegend) {
    if (ids.isEmpty()) {
      return;
    }
    XYSeries series = new XYSeries(name, false);
    ids.stream()
        .map(routers::get)
        .filter(Objects::nonNull)
        .forEach(router -> series.add(router.x(), router.y(), false));
    int index = data.getSeriesCount();
    data.addSeries(series);
    Charts.apply(renderer, index, style);
    double scale = Math.max(0.25, Math.min(1, Math.sqrt(CROWDED / 2.0 / map.routers().size())));
    renderer.setSeriesShape(
        index,
        AffineTransform.getScaleInstance(scale, scale).createTransformedShape(style.marker()));
    renderer.setSeriesVisibleInLegend(index, inLegend);
    if (inLegend && !style.filled()) {
      renderer.setSeriesShapesFilled(index, false);
    }
  }

  /** A link inside a community has its colour, which makes the communities stand out. */
  private void addLinks(List<CommunityAtStart> communities) {
    Map<String, Integer> places = new HashMap<>();
    for (int index = 0; index < communities.size(); index++) {
      for (String member : communities.get(index).members()) {
        places.put(member, index);
      }
    }
    for (MapDrawing.Link link : map.links()) {
      Router a = map.routers().get(link.a());
      Router b = map.routers().get(link.b());
      Integer place = places.get(a.id());
      boolean inside = place != null && place.equals(places.get(b.id()));
      Color colour = place != null && inside ? SeriesStyle.of(place).colour() : Color.LIGHT_GRAY;
      float width = inside && map.routers().size() <= CROWDED ? 2 : 0.7f;
      renderer.addAnnotation(
          new XYLineAnnotation(a.x(), a.y(), b.x(), b.y(), new BasicStroke(width), colour),
          Layer.BACKGROUND);
    }
  }

  private static SeriesStyle outline(Shape shape) {
    return new SeriesStyle(Color.BLACK, shape, false, new BasicStroke(1));
  }

  private static NumberAxis hiddenAxis() {
    NumberAxis axis = Charts.axis("", false);
    axis.setVisible(false);
    return axis;
  }
}
