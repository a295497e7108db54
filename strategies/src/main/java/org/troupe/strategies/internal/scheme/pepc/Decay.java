package org.troupe.strategies.internal.scheme.pepc;

import java.util.Arrays;

/** The powers of lambda. One instance serves all tables of a run. */
public final class Decay {
  private final double lambda;

  /** A loop of varying length for each look-up would keep the processor from overlapping them. */
  private final double[] recent = new double[2048];

  public Decay(double lambda) {
    this.lambda = lambda;
    Arrays.setAll(recent, this::power);
  }

  double lambda() {
    return lambda;
  }

  /** What is left of a score after some periods. */
  double after(int periods) {
    return periods >= 0 && periods < recent.length ? recent[periods] : power(periods);
  }

  /** By squaring: faster than Math.pow, and the same on every machine. */
  private double power(int periods) {
    double result = 1;
    double factor = lambda;
    for (int left = periods; left != 0; left >>>= 1) {
      if ((left & 1) != 0) {
        result *= factor;
      }
      // Cut off before subnormal numbers, which are slow.
      factor = factor < 1e-60 ? 0 : factor * factor;
    }
    return result;
  }
}
