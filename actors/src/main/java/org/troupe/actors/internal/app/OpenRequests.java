package org.troupe.actors.internal.app;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.packet.ToConsumer.Request;

/** A consumer's open requests, found by token and ordered by when each was last sent. */
final class OpenRequests {
  /** One open request. Its token is its place in the table, and is used again once it ends. */
  static final class Open {
    final Request request;
    final int token;
    final long firstSentAt;
    long lastSentAt;
    int sendings;
    private @Nullable Open earlier;
    private @Nullable Open later;

    private Open(Request request, int token, long now) {
      this.request = request;
      this.token = token;
      this.firstSentAt = now;
    }
  }

  private @Nullable Open[] byToken = new Open[2];
  private int[] freeTokens = {0, 1};
  private int size;
  private @Nullable Open oldest;
  private @Nullable Open newest;

  Open add(Request request, long now) {
    if (size == byToken.length) {
      byToken = Arrays.copyOf(byToken, 2 * size);
      freeTokens = new int[2 * size];
      Arrays.setAll(freeTokens, token -> token);
    }
    Open open = new Open(request, freeTokens[size++], now);
    byToken[open.token] = open;
    append(open);
    return open;
  }

  @Nullable Open find(int token, int name) {
    Open open = byToken[token];
    return open != null && open.request.name() == name ? open : null;
  }

  @Nullable Open oldest() {
    return oldest;
  }

  void moveToEnd(Open open) {
    unlink(open);
    append(open);
  }

  void remove(Open open) {
    unlink(open);
    byToken[open.token] = null;
    freeTokens[--size] = open.token;
  }

  private void append(Open open) {
    open.earlier = newest;
    open.later = null;
    if (newest == null) {
      oldest = open;
    } else {
      newest.later = open;
    }
    newest = open;
  }

  private void unlink(Open open) {
    if (open.earlier == null) {
      oldest = open.later;
    } else {
      open.earlier.later = open.later;
    }
    if (open.later == null) {
      newest = open.earlier;
    } else {
      open.later.earlier = open.earlier;
    }
  }
}
