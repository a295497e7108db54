package org.troupe.strategies.internal.wire;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;

/** What a router or leader has asked others and still waits for, by ticket. */
public final class AwaitedReplies<T> {
  private final Long2ObjectOpenHashMap<T> open = new Long2ObjectOpenHashMap<>();
  private long lastTicket;

  /**
   * Returns the ticket. It comes from the clock, so a reply from before a crash matches nothing.
   */
  public long add(long now, T request) {
    lastTicket = Math.max(lastTicket + 1, now);
    open.put(lastTicket, request);
    return lastTicket;
  }

  public @Nullable T get(long ticket) {
    return open.get(ticket);
  }

  public @Nullable T remove(long ticket) {
    return open.remove(ticket);
  }
}
