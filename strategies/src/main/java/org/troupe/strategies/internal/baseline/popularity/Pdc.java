package org.troupe.strategies.internal.baseline.popularity;

import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Header;
import org.troupe.api.Parameter;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.popularity.RequestWindow;
import org.troupe.strategies.internal.popularity.WindowedStrategy;

/** Popularity window and distance-based caching. */
public final class Pdc implements Scheme {
  /** How far the Data had come when a router last stored it. */
  private record StoredAt(int hops) implements Header {}

  private static final Parameter<Double> THETA =
      Parameter.number(
          "theta", 4, 0, Double.POSITIVE_INFINITY, "The count needed one hop below the last copy");
  private static final Parameter<Double> WINDOW_SHARE =
      Parameter.number("window-share", 0.1, 0, 10, "The window, as a share of the catalog");

  @Override
  public About about() {
    return About.of(
        "pdc",
        "Stores a name whose recent count passes a threshold that falls with the last copy's"
            + " distance",
        "Kumar and Tiwari, \"Dynamic popularity window and distance-based efficient caching for"
            + " fast content delivery applications in CCN\", Engineering Science and Technology 24,"
            + " 2021",
        Grade.RECONSTRUCTION,
        THETA,
        WINDOW_SHARE);
  }

  @Override
  public Deployment deploy(Setup setup) {
    double theta = setup.get(THETA);
    // The margin keeps a product such as 0.1 * 30 from being rounded up to 4.
    double wanted = setup.get(WINDOW_SHARE) * setup.names().count() - 1e-6;
    int size = Math.max(1, (int) Math.ceil(wanted));
    if (size == 1) {
      setup.note("pdc stores nothing: its window holds one Interest, and a name must occur twice");
    }
    return router -> new PdcRouter(router, new RequestWindow(size), theta);
  }

  private record PdcRouter(Router router, RequestWindow window, double theta)
      implements WindowedStrategy {

    @Override
    public void onData(Data data) {
      int distance = data.hops() - (data.header() instanceof StoredAt last ? last.hops() : 0);
      if (window.count(data.name()) >= Math.max(2, theta / distance)
          && router.store().insert(data.name())) {
        data.setHeader(new StoredAt(data.hops()));
      }
    }
  }
}
