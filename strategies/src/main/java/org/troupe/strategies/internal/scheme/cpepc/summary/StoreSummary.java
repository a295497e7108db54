package org.troupe.strategies.internal.scheme.cpepc.summary;

import it.unimi.dsi.fastutil.HashCommon;
import org.troupe.api.Message;

/** What a leader tells the others of one member's store. */
public sealed interface StoreSummary extends Message {
  int member();

  /** The names that came and went. */
  record NameChanges(int member, int[] added, int[] removed) implements StoreSummary {
    @Override
    public int bytes() {
      return 8 + 4 * (added.length + removed.length);
    }
  }

  /** The same as 16-bit hashes, which is what keeps a remote cuckoo filter up to date. */
  record FingerprintChanges(int member, char[] added, char[] removed) implements StoreSummary {
    static char of(int name) {
      return (char) HashCommon.murmurHash3(name + 1);
    }

    static char[] of(int[] names) {
      char[] prints = new char[names.length];
      for (int i = 0; i < names.length; i++) {
        prints[i] = of(names[i]);
      }
      return prints;
    }

    @Override
    public int bytes() {
      return 8 + 2 * (added.length + removed.length);
    }
  }

  /** The whole store. About one name in 2,000 that it lacks seems to be there. */
  record BloomFilter(int member, byte[] bits) implements StoreSummary {
    private static final int BYTES_PER_NAME = 2;
    private static final int HASHES = 11;

    static BloomFilter of(int member, int[] names) {
      BloomFilter filter = new BloomFilter(member, new byte[BYTES_PER_NAME * names.length]);
      for (int name : names) {
        for (int hash = 0; hash < HASHES; hash++) {
          int bit = filter.bit(name, hash);
          filter.bits[bit >>> 3] |= (byte) (1 << (bit & 7));
        }
      }
      return filter;
    }

    boolean mayHold(int name) {
      for (int hash = 0; hash < HASHES && bits.length > 0; hash++) {
        int bit = bit(name, hash);
        if ((bits[bit >>> 3] & 1 << (bit & 7)) == 0) {
          return false;
        }
      }
      return bits.length > 0;
    }

    /** Independent hashes: in a filter this small, double hashing repeats bits too often. */
    private int bit(int name, int hash) {
      return Math.floorMod(HashCommon.murmurHash3((long) name << 8 | (hash + 1)), 8 * bits.length);
    }

    @Override
    public int bytes() {
      return 8 + bits.length;
    }
  }
}
