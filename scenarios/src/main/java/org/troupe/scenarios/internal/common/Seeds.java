package org.troupe.scenarios.internal.common;

/** Derives independent seeds from a run's seed, so that no two uses share a random stream. */
public final class Seeds {
  private Seeds() {}

  public static long derive(long seed, String purpose, long index) {
    return mix(mix(mix(seed) + purpose.hashCode()) + index);
  }

  /** One step of SplitMix64: a bijection that spreads every input bit over the output. */
  public static long mix(long value) {
    long z = value + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
