package org.troupe.strategies.internal.baseline.popularity;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.function.IntUnaryOperator;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.eviction.RankedEviction;

/** Ranks a name by its requests at one router times the hops from there to its source. */
public class HopsSavedRanking extends RankedEviction {
  protected final Int2LongOpenHashMap requests = new Int2LongOpenHashMap();
  protected final IntUnaryOperator hopsToSource;

  public HopsSavedRanking(Setup setup, int router) {

    hopsToSource = name -> setup.map().hops(router, setup.names().nearestSource(name, router));
  }

  public final void countRequest(int name) {
    requests.addTo(name, 1);
  }

  public final double hopsSaved(int name) {
    return (double) requests.get(name) * hopsToSource.applyAsInt(name);
  }

  @Override
  protected double rankOnInsert(int name) {
    return hopsSaved(name);
  }
}
