package org.troupe.strategies.internal.scheme.networkgain.plan;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.troupe.api.Setup;

/**
 * The homes of a region's unplanned names. A name's home is the store nearest its source, which
 * requests pass anyway: a home farther off costs every miss a detour, for the few that hit there.
 */
public final class HomeStores {
  static final int NONE = -1;

  private final Setup setup;
  private final Region region;
  private final Int2IntOpenHashMap bySource = new Int2IntOpenHashMap();

  public HomeStores(Setup setup, Region region) {
    this.setup = setup;
    this.region = region;
  }

  /** The place of a name's home, for requests from a place. */
  public int of(int name, int place) {
    int source = setup.names().nearestSource(name, region.router(place));
    return bySource.computeIfAbsent(source, this::nearestStore);
  }

  private int nearestStore(int source) {
    float[] delays = region.delaysToSource(source);
    int nearest = NONE;
    for (int place = 0; place < delays.length; place++) {
      if ((nearest == NONE || delays[place] < delays[nearest])
          && setup.capacity(region.router(place)) > 0) {
        nearest = place;
      }
    }
    return nearest;
  }
}
