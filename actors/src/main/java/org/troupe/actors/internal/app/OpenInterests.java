package org.troupe.actors.internal.app;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.packet.ToConsumer.Request;

/** A consumer's open requests, found by token and ordered by when each was last sent. */
final class OpenInterests {
  /** One open request. Its token is used again once it ends. */
  static final class Open {
    final Request request;
    final int token;
    final long firstSentAt;
    long lastSentAt;
    int sendings;

    private Open(Request request, int token, long now) {
      this.request = request;
      this.token = token;
      this.firstSentAt = now;
    }
  }

  private final Int2ObjectLinkedOpenHashMap<Open> byToken = new Int2ObjectLinkedOpenHashMap<>(2);
  private final IntArrayList freeTokens = new IntArrayList(2);

  Open add(Request request, long now) {
    Open open = new Open(request, freeTokens.isEmpty() ? byToken.size() : freeTokens.popInt(), now);
    byToken.put(open.token, open);
    return open;
  }

  @Nullable Open find(int token, int name) {
    Open open = byToken.get(token);
    return open != null && open.request.name() == name ? open : null;
  }

  @Nullable Open oldest() {
    return byToken.isEmpty() ? null : byToken.get(byToken.firstIntKey());
  }

  void moveToEnd(Open open) {
    byToken.getAndMoveToLast(open.token);
  }

  void remove(Open open) {
    byToken.remove(open.token);
    freeTokens.push(open.token);
  }
}
