package org.troupe.scenarios.internal.common;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Divides whole things in proportion. */
public final class Apportionment {
  private Apportionment() {}

  /**
   * Parts that add up to {@code total}, by largest remainder; ties go to the earlier. If every
   * weight is zero the parts are equal.
   */
  public static long[] divide(long total, double[] weights) {
    double sum = Arrays.stream(weights).sum();
    long[] parts = new long[weights.length];
    double[] remainders = new double[weights.length];
    long left = total;
    for (int index = 0; index < parts.length; index++) {
      double exact = total * (sum > 0 ? weights[index] / sum : 1.0 / parts.length);
      parts[index] = Math.min(left, (long) exact);
      remainders[index] = exact - parts[index];
      left -= parts[index];
    }
    int[] order = new int[parts.length];
    Arrays.setAll(order, index -> index);
    IntArrays.stableSort(order, (a, b) -> Double.compare(remainders[b], remainders[a]));
    for (int index = 0; index < left && parts.length > 0; index++) {
      parts[order[index % parts.length]]++;
    }
    return parts;
  }
}
