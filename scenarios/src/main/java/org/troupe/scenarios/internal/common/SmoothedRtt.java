package org.troupe.scenarios.internal.common;

/** A round trip's running mean and deviation, and the time-out that follows: RFC 6298. */
public final class SmoothedRtt {
  private static final long INITIAL_TIMEOUT = Nanos.SECOND;
  private static final long SHORTEST_TIMEOUT = 200 * Nanos.MILLISECOND;
  private static final double MEAN_GAIN = 0.125;
  private static final double DEVIATION_GAIN = 0.25;

  private boolean sampled;
  private double mean;
  private double deviation;

  /** The gains are shared among the samples of one round trip, as in RFC 7323, appendix G. */
  public void add(long roundTrip, int samplesPerRoundTrip) {
    if (sampled) {
      deviation += DEVIATION_GAIN / samplesPerRoundTrip * (Math.abs(mean - roundTrip) - deviation);
      mean += MEAN_GAIN / samplesPerRoundTrip * (roundTrip - mean);
    } else {
      sampled = true;
      mean = roundTrip;
      deviation = roundTrip / 2.0;
    }
  }

  public boolean isSampled() {
    return sampled;
  }

  public double mean() {
    return mean;
  }

  /** The mean plus this many deviations. */
  public long timeout(int deviations) {
    return sampled
        ? Math.max(SHORTEST_TIMEOUT, Math.round(mean + deviations * deviation))
        : INITIAL_TIMEOUT;
  }
}
