package org.troupe.strategies.internal.scheme.pepc;

import org.troupe.strategies.internal.popularity.CappedCounts;

/** The RED-like test of one store: the paper's Algorithm 4, lines 7 to 17. */
public final class RedAdmission {
  private final PepcParameters parameters;
  private double average;
  private int beta;

  public RedAdmission(PepcParameters parameters) {
    this.parameters = parameters;
  }

  /** Whether a store that holds {@code occupancy} of {@code capacity} entries takes a name. */
  public boolean admits(int name, int occupancy, int capacity, PopularityTable table) {
    average = (1 - parameters.omega()) * average + parameters.omega() * occupancy;
    double min = parameters.rho1() * capacity;
    double max = parameters.rho2() * capacity;
    if (average < min) {
      return true;
    }
    if (average >= max) {
      return table.isPopular(name);
    }
    double p1 = parameters.pMax() * (average - min) / (max - min);
    boolean admitted = table.reaches(name, p2(p1));
    boolean counted = parameters.redBeta() ? !admitted : admitted;
    beta = counted ? CappedCounts.sum(beta, 1) : 0;
    return admitted;
  }

  /** Whether the store is too full to take just any name. */
  public boolean needsPopularity(int capacity) {
    return average >= parameters.rho1() * capacity;
  }

  private double p2(double p1) {
    double divisor = 1 - beta * p1;
    if (parameters.redBeta()) {
      // Not clamped: after enough refusals it turns negative, and the next name gets in.
      return p1 / divisor;
    }
    return divisor > 0 ? Math.min(1, p1 / divisor) : 1;
  }

  /** A, the average occupancy. */
  public double average() {
    return average;
  }

  public int beta() {
    return beta;
  }

  /**
   * Starts where a long run at this occupancy ends. Stores fill from empty, so that is just below
   * it: one stalled at exactly rho2 stays in the middle band.
   */
  public void settleAt(int occupancy) {
    average = occupancy * (1 - 1e-9);
  }

  /** Goes on from where another leader left off. */
  public void resume(double lastAverage, int lastBeta) {
    average = lastAverage;
    beta = lastBeta;
  }
}
