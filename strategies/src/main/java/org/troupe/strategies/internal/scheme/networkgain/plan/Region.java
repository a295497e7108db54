package org.troupe.strategies.internal.scheme.networkgain.plan;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.troupe.api.NetworkMap;

/**
 * Static facts of the routers that one root plans for. Within a region a router goes by its place
 * in it, and delays are milliseconds, one way.
 */
public final class Region {
  /** For processing, and for timers that are late on the wall clock. */
  private static final long SLACK = 20_000_000;

  /** So that a hit is worth something on a map without delays. */
  private static final double LEAST_MEAN_DELAY = 1e-3;

  /** Its communities are numbered from this one up, in the order in which they stand in as root. */
  public final int firstCommunity;

  public final int communities;
  final double meanDelayToSource;

  private final int[] routers;
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();
  private final float[][] delays;
  private final int firstSource;
  private final float[][] toSource;

  private final long step;

  Region(NetworkMap map, int firstCommunity, int communities, int[] routers) {
    this.firstCommunity = firstCommunity;
    this.communities = communities;
    this.routers = routers;
    for (int place = 0; place < routers.length; place++) {
      places.put(routers[place], place);
    }
    delays = betweenRouters(map);
    int[] sources = IntStream.range(map.routers(), map.nodes()).filter(map::isSource).toArray();
    firstSource = sources[0];
    toSource = Arrays.stream(sources).mapToObj(to -> delaysTo(map, to)).toArray(float[][]::new);
    double total = 0;
    float diameter = 0;
    for (int place = 0; place < routers.length; place++) {
      for (float[] row : toSource) {
        total += row[place];
      }
      for (float delay : delays[place]) {
        diameter = Math.max(diameter, delay);
      }
    }
    meanDelayToSource = Math.max(LEAST_MEAN_DELAY, total / routers.length / sources.length);
    step = (long) (diameter * 1e6) + SLACK;
  }

  private float[][] betweenRouters(NetworkMap map) {
    float[][] rows = new float[routers.length][];
    int farthest = routers.length - 1;
    for (int to = 0; to < rows.length; to++) {
      // Routes are searched anew for each farther question, so begin with what is likely farthest.
      map.delay(routers[farthest], routers[to]);
      rows[to] = delaysTo(map, routers[to]);
      for (int place = 0; place < rows.length; place++) {
        farthest = rows[to][place] > rows[to][farthest] ? place : farthest;
      }
    }
    return rows;
  }

  private float[] delaysTo(NetworkMap map, int to) {
    float[] row = new float[routers.length];
    for (int place = 0; place < row.length; place++) {
      row[place] = (float) (map.delay(routers[place], to) / 1e6);
    }
    return row;
  }

  public int size() {
    return routers.length;
  }

  public int router(int place) {
    return routers[place];
  }

  public int place(int router) {
    return places.get(router);
  }

  /** Between one place and each other. Not to be changed. */
  public float[] delays(int place) {
    return delays[place];
  }

  /** From each place to a source's node. Not to be changed. */
  float[] delaysToSource(int source) {
    return toSource[source - firstSource];
  }

  /** Nanoseconds from a leader's first Report of a round until it gives up on the others. */
  public long leaderTimeout() {
    return step;
  }

  /** From the end of a round until the root gives up on missing Reports. */
  public long rootTimeout() {
    return 3 * step;
  }

  /** From the end of a round until a router gives up on its Digest. */
  public long routerTimeout() {
    return 5 * step;
  }

  public long shortestRound() {
    return 6 * step;
  }
}
