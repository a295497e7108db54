package org.troupe.actors.internal.app;

import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;
import org.troupe.actors.internal.packet.DataPacket;

/** The Interests that consumers left behind on one access link, while Data may still come. */
final class AbandonedInterests {
  /** By token and name, oldest first. */
  private final Long2LongLinkedOpenHashMap expiries = new Long2LongLinkedOpenHashMap(0);

  void add(OpenInterest open, long now, long expiry) {
    while (!expiries.isEmpty() && expiries.get(expiries.firstLongKey()) < now) {
      expiries.removeFirstLong();
    }
    expiries.putAndMoveToLast(key(open.token, open.name), expiry);
  }

  /** Whether this Data answers one of them. */
  boolean remove(DataPacket data, long now) {
    return expiries.remove(key(data.token(), data.name())) >= now;
  }

  private static long key(int token, int name) {
    return (long) token << Integer.SIZE | name;
  }
}
