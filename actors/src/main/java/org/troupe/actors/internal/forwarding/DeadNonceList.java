package org.troupe.actors.internal.forwarding;

import static it.unimi.dsi.fastutil.HashCommon.murmurHash3;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import org.troupe.actors.internal.packet.InterestPacket;
import org.troupe.scenarios.internal.common.Nanos;

/** The Interests that a router has seen of late, so that it takes none of them twice. */
final class DeadNonceList {
  /** What NFD keeps a nonce for, once its PIT entry has ended. */
  private static final long AFTER_LIFETIME = 6 * Nanos.SECOND;

  private final long period;
  private LongSet recent = new LongOpenHashSet(0);
  private LongSet older = LongSet.of();
  private long nextRotation;

  DeadNonceList(long lifetime) {
    period = lifetime + AFTER_LIFETIME;
  }

  /**
   * Remembers an Interest for one to two periods, and returns whether it is new. One that a scheme
   * has steered since is new, because steering may lead through a router twice.
   */
  boolean add(InterestPacket interest, long now) {
    if (now >= nextRotation) {
      older = now - nextRotation < period ? recent : LongSet.of();
      recent = new LongOpenHashSet(0);
      nextRotation = now + period;
    }
    long heading = (long) interest.steerings() << 32 | (interest.steeredTo() & 0xffffffffL);
    long key = murmurHash3(murmurHash3(murmurHash3(interest.nonce()) + interest.name()) + heading);
    return !older.contains(key) && recent.add(key);
  }
}
