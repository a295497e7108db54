package org.troupe.scenarios.internal.common;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** The random numbers of set-up and workloads, which are the same on every JDK. */
public final class RandomStreams {
  private RandomStreams() {}

  public static UniformRandomProvider stream(long seed) {
    return new XoRoShiRo128PlusPlus(Seeds.mix(seed), Seeds.mix(~seed));
  }

  /** Random bits as a number above 0 and up to 1. */
  public static double unit(long bits) {
    return ((bits >>> 11) + 1) * 0x1.0p-53;
  }
}
