package org.troupe.actors.internal.app;

import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.common.Nanos;

/** A time-out from measured round trips: RFC 6298, with the constants of NDN's chunk fetcher. */
final class RttEstimator {
  private static final long INITIAL = Nanos.SECOND;
  private static final long SHORTEST = 200 * Nanos.MILLISECOND;
  private static final double MEAN_GAIN = 0.125;
  private static final double DEVIATION_GAIN = 0.25;

  /** Twice TCP's, as a download's Data may come from near caches and from far ones. */
  private static final int DEVIATIONS = 8;

  /** What a download goes by until it has a sample of its own; null in the consumer's own. */
  private final @Nullable RttEstimator consumer;

  private boolean sampled;
  private double mean;
  private double deviation;
  private long timeout = INITIAL;

  RttEstimator(@Nullable RttEstimator consumer) {
    this.consumer = consumer;
  }

  long timeout() {
    return sampled || consumer == null ? timeout : consumer.timeout();
  }

  /** The gains are shared among the samples of one round trip, as in RFC 7323, appendix G. */
  void sample(long roundTrip, int inFlight) {
    if (sampled) {
      int samples = Math.max(1, (inFlight + 1) / 2);
      deviation += DEVIATION_GAIN / samples * (Math.abs(mean - roundTrip) - deviation);
      mean += MEAN_GAIN / samples * (roundTrip - mean);
    } else {
      sampled = true;
      mean = roundTrip;
      deviation = roundTrip / 2.0;
    }
    timeout = Math.max(SHORTEST, Math.round(mean + DEVIATIONS * deviation));
    if (consumer != null) {
      consumer.sample(roundTrip, inFlight);
    }
  }

  /** Doubles a time-out that proved too short, until the next sample. */
  void backOff(long expired) {
    if (sampled || consumer == null) {
      timeout = Math.max(timeout, Nanos.plus(expired, expired));
    } else {
      consumer.backOff(expired);
    }
  }
}
