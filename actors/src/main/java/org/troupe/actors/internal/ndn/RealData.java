package org.troupe.actors.internal.ndn;

import org.jspecify.annotations.Nullable;

/**
 * An application's Data, as a Data packet carries it.
 *
 * @param asked the key of the PIT entries that it answers; null if a leader chose it by number
 * @param stale whether a store gave it out after its freshness period, which no later store renews
 */
public record RealData(@Nullable InterestKey asked, NdnData data, boolean stale) {
  public boolean answers(InterestKey key) {
    return !(stale && key.mustBeFresh()) && key.matches(data);
  }

  public RealData answering(InterestKey key) {
    return new RealData(key, data, stale);
  }
}
