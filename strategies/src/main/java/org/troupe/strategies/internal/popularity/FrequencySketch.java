package org.troupe.strategies.internal.popularity;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * A count-min sketch of four-bit counters that are halved after each sample. Caffeine's is not
 * public, and the general sketch libraries cannot halve theirs.
 */
public final class FrequencySketch {
  private static final int HASHES = 4;
  private static final int MAX_COUNT = 15;
  private static final int MAX_WORDS = 1 << 24;

  private final long[] words;
  private final long sample;
  private long added;

  public FrequencySketch(long sample, int names) {
    this.sample = sample;
    // Sixteen counters to a word: one for each hash of each look-up in a sample.
    long wanted = Math.min(Math.min(sample / HASHES, names), MAX_WORDS);
    words = new long[HashCommon.nextPowerOfTwo((int) Math.max(16, wanted))];
  }

  public void add(int name) {
    int least = estimate(name);
    // Raising only the least counters keeps collisions from inflating the others.
    for (int hash = 0; hash < HASHES && least < MAX_COUNT; hash++) {
      int counter = counter(name, hash);
      if (read(counter) == least) {
        words[counter / 16] += 1L << (counter % 16 * 4);
      }
    }
    if (++added >= sample) {
      for (int i = 0; i < words.length; i++) {
        words[i] = (words[i] >>> 1) & 0x7777_7777_7777_7777L;
      }
      added /= 2;
    }
  }

  public int estimate(int name) {
    int least = MAX_COUNT;
    for (int hash = 0; hash < HASHES; hash++) {
      least = Math.min(least, read(counter(name, hash)));
    }
    return least;
  }

  private int counter(int name, int hash) {
    return (int) HashCommon.murmurHash3((long) name * HASHES + hash + 1) & (16 * words.length - 1);
  }

  private int read(int counter) {
    return (int) (words[counter / 16] >>> (counter % 16 * 4)) & MAX_COUNT;
  }
}
