package org.troupe.strategies.internal.scheme.networkgain.plan;

import org.troupe.api.Setup;

/**
 * What a miss costs, in milliseconds one way.
 *
 * @param bonus what a hit is worth, as a share of the mean delay to the sources
 */
public record Costs(Setup setup, double bonus) {
  /** What it costs a router, by its place in its region, to fetch a name from the source. */
  public float ofMiss(Region region, int place, int name) {
    int source = setup.names().nearestSource(name, region.router(place));
    return region.delaysToSource(source)[place] + bonusIn(region);
  }

  public float bonusIn(Region region) {
    return (float) (bonus * region.meanDelayToSource);
  }
}
