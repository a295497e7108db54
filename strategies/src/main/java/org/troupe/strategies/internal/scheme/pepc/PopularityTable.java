package org.troupe.strategies.internal.scheme.pepc;

import it.unimi.dsi.fastutil.longs.LongIterator;

/**
 * The paper's PTable: each name's popularity P (Equation 2), its mean Delta (Equation 3) and its
 * maximum.
 *
 * <p>An entry holds P as of its last change, and decays when it is read. So a period costs what
 * changed in it, and not the table's size.
 */
public final class PopularityTable {
  /** Scores are floats, so values that are equal on paper may differ by this share. */
  private static final double ROUNDING = 1e-6;

  private final Decay decay;
  private final int expiry;

  /** The period of the last change in the high half, and P at that time in the low half. */
  private final NameEntries entries;

  private int period;
  private double sum;
  private double max;

  public PopularityTable(PepcParameters parameters) {
    decay = parameters.decay();
    expiry = parameters.expiry();
    entries = new NameEntries(expiry == 0);
  }

  /** Ages every entry by some periods. Follow it with {@link #add} and {@link #dropExpired}. */
  public void advance(long periods) {
    // Ages are differences of ints, which stay right when the period wraps round.
    int step = (int) Math.min(periods, 1 << 24);
    period += step;
    sum *= decay.after(step);
    max *= decay.after(step);
  }

  /** Adds requests to Gf of the period just ended. */
  public void add(int name, int requests) {
    raise(name, (1 - decay.lambda()) * requests);
  }

  /** Adds to a name's P. */
  public void raise(int name, double amount) {
    float score = (float) (popularity(name) + amount);
    entries.put(name, (long) period << 32 | Float.floatToRawIntBits(score));
    sum += amount;
    max = Math.max(max, score);
  }

  /** With an expiry, the table holds only a few periods' names, so a scan is cheap. */
  public void dropExpired() {
    if (expiry == 0) {
      return;
    }
    sum = 0;
    max = 0;
    for (LongIterator all = entries.iterator(); all.hasNext(); ) {
      long entry = all.nextLong();
      if (age(entry) >= expiry) {
        all.remove();
      } else {
        sum += score(entry);
        max = Math.max(max, score(entry));
      }
    }
  }

  /** P; 0 for an unknown name. */
  public double popularity(int name) {
    long entry = entries.get(name);
    return entry == NameEntries.ABSENT ? 0 : score(entry);
  }

  /** Whether P is at least Delta, which is 0 in an empty table. */
  public boolean isPopular(int name) {
    return entries.size() == 0 || popularity(name) >= sum / entries.size() * (1 - ROUNDING);
  }

  /** Whether P over the highest P (Equation 11) is at least {@code share}. */
  public boolean reaches(int name, double share) {
    double relative = max > 0 ? popularity(name) / max : 0;
    return relative >= share * (1 - ROUNDING);
  }

  /** The names that have an entry. */
  public int[] names() {
    return entries.names();
  }

  private double score(long entry) {
    return Float.intBitsToFloat((int) entry) * decay.after(age(entry));
  }

  private int age(long entry) {
    return period - (int) (entry >> 32);
  }
}
