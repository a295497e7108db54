package org.troupe.scenarios.internal.common;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Chooses the k points that leave the least sum of distances to the nearest: build, then swap. */
public final class KMedoids {
  private final double[][] distances;
  private final int[] medoids;

  private KMedoids(double[][] distances, int count) {
    this.distances = distances;
    medoids = new int[count];
  }

  /**
   * Takes each candidate's distances to all points, and gives at most that many of the candidates,
   * ascending.
   */
  public static int[] choose(double[][] distances, int wanted) {
    KMedoids search = new KMedoids(distances, Math.min(wanted, distances.length));
    int count = search.medoids.length;
    for (int slot = 0; slot < count; slot++) {
      search.improve(slot, slot);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int slot = 0; slot < count; slot++) {
        changed |= search.improve(slot, count);
      }
    }
    return IntStream.of(search.medoids).sorted().toArray();
  }

  /** Puts the best point in one slot, given the others among those filled. */
  private boolean improve(int slot, int filled) {
    int[] others =
        IntStream.range(0, filled).filter(at -> at != slot).map(at -> medoids[at]).toArray();
    boolean[] taken = new boolean[distances.length];
    double[] toOthers = new double[distances[0].length];
    Arrays.fill(toOthers, Double.POSITIVE_INFINITY);
    for (int other : others) {
      taken[other] = true;
      Arrays.setAll(toOthers, point -> Math.min(toOthers[point], distances[other][point]));
    }
    double least = slot < filled ? total(medoids[slot], toOthers) : Double.POSITIVE_INFINITY;
    boolean changed = false;
    for (int candidate = 0; candidate < distances.length; candidate++) {
      double total = taken[candidate] ? least : total(candidate, toOthers);
      if (total < least) {
        least = total;
        medoids[slot] = candidate;
        changed = true;
      }
    }
    return changed;
  }

  private double total(int candidate, double[] toOthers) {
    double total = 0;
    for (int point = 0; point < toOthers.length; point++) {
      total += Math.min(toOthers[point], distances[candidate][point]);
    }
    return total;
  }
}
