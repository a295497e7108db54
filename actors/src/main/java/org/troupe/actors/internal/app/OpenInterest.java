package org.troupe.actors.internal.app;

import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.packet.Handover;

/** A segment that a consumer has asked for, and neither has nor has given up. */
final class OpenInterest {
  private static final int SENDING_BITS = 20;

  final Download download;
  final long id;
  final int name;
  final long firstSentAt;
  int token;

  // Its neighbours by deadline in OpenInterests, while its timer runs.
  @Nullable OpenInterest earlier;
  @Nullable OpenInterest later;

  int sendings;

  /** Its sendings since any segment of the download last arrived. */
  int tries;

  // Of its last sending.
  long lastSentAt;
  long deadline;
  long numberInDownload;
  int endedAtSending;
  boolean inFlight;

  /** Whether it was counted before it got here: at another router, or during a gap. */
  boolean resumed;

  // As in Handover.Missing.
  boolean interrupted;
  boolean abandoned;

  OpenInterest(Download download, int segment, long now) {
    this.download = download;
    id = download.request.id() + segment;
    name = download.request.name() + segment;
    firstSentAt = now;
  }

  OpenInterest(Download download, Handover.Missing state) {
    this(download, state.segment(), state.firstSentAt());
    sendings = state.sendings();
    tries = state.tries();
    endedAtSending = state.endedAtSending();
    interrupted = state.interrupted();
    abandoned = state.abandoned();
    resumed = true;
  }

  Handover.Missing suspend() {
    int segment = name - download.request.name();
    return new Handover.Missing(
        segment, firstSentAt, sendings, tries, endedAtSending, interrupted, abandoned);
  }

  /** Unique rather than random, so that two requests are never taken for a loop. */
  long nonce() {
    return id << SENDING_BITS | sendings;
  }
}
