package org.troupe.actors.internal.gateway;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.ndn.InterestKey;
import org.troupe.actors.internal.ndn.NdnInterest;

/** The Interests that a connection waits to have answered: its in-records. */
final class ExpressedInterests {
  private static final int SERIAL_BITS = 21;

  /** One request. A retransmission replaces its Interest. */
  static final class Expressed {
    final int token;
    final long firstSentAt;
    final boolean measured;
    NdnInterest interest;
    byte[] pitToken = {};
    long expiry;
    int sendings;

    private Expressed(int token, NdnInterest interest, long now, boolean measured) {
      this.token = token;
      this.interest = interest;
      firstSentAt = now;
      this.measured = measured;
    }
  }

  private final int slot;
  private final Map<InterestKey, Expressed> byKey = new HashMap<>();
  private final Int2ObjectMap<Expressed> byToken = new Int2ObjectOpenHashMap<>();
  private int serial;

  ExpressedInterests(int slot) {
    this.slot = slot;
  }

  static int slotOf(int token) {
    return (token & Integer.MAX_VALUE) >>> SERIAL_BITS;
  }

  int size() {
    return byKey.size();
  }

  @Nullable Expressed find(InterestKey key) {
    return byKey.get(key);
  }

  @Nullable Expressed find(int token) {
    return byToken.get(token);
  }

  /** Tokens are negative, so that none is taken for the hint that a router uses as its own. */
  Expressed add(NdnInterest interest, long now, boolean measured) {
    int token;
    do {
      token = Integer.MIN_VALUE | slot << SERIAL_BITS | (serial++ & ((1 << SERIAL_BITS) - 1));
    } while (byToken.containsKey(token));
    Expressed added = new Expressed(token, interest, now, measured);
    byKey.put(interest.key(), added);
    byToken.put(token, added);
    return added;
  }

  void remove(Expressed ended) {
    byKey.remove(ended.interest.key());
    byToken.remove(ended.token);
  }

  List<Expressed> expiredBy(long time) {
    return byToken.values().stream().filter(each -> each.expiry <= time).toList();
  }
}
