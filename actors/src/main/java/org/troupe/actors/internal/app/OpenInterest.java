package org.troupe.actors.internal.app;

/** A segment that a consumer has asked for, and neither has nor has given up. */
final class OpenInterest {
  private static final int SENDING_BITS = 20;

  final Download download;
  final long id;
  final int name;
  final long firstSentAt;
  int token;
  int sendings;

  /** Its sendings since any segment of the download last arrived. */
  int tries;

  // Of its last sending.
  long lastSentAt;
  long deadline;
  long numberInDownload;
  long numberAtConsumer;
  int endedAtSending;
  boolean inFlight;

  OpenInterest(Download download, int segment, long now) {
    this.download = download;
    id = download.request.id() + segment;
    name = download.request.name() + segment;
    firstSentAt = now;
  }

  /** Unique rather than random, so that two requests are never taken for a loop. */
  long nonce() {
    return id << SENDING_BITS | sendings;
  }
}
