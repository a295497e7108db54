package org.troupe.actors.internal.packet;

import java.util.List;
import org.eclipse.jetty.server.Request;
import org.troupe.scenarios.internal.workload.mobility.Stay;

/**
 * A consumer arrives at its next router, with the downloads that it has yet to finish. This is the
 * consumer's own state on the move, and no packet: it crosses no link and cannot be lost.
 *
 * @param straggler whether it holds only requests that the wall clock delivered after their
 *     consumer had left, and that follow it
 */
public record Handover(Stay stay, boolean straggler, List<Unfinished> downloads)
    implements ToConsumer {
  /** A download, by how many segments it has begun and ended, and the payload that has come. */
  public record Unfinished(
      Request request, long startedAt, int started, int ended, long bytes, List<Missing> missing) {}

  /**
   * A segment that has begun and not ended.
   *
   * @param interrupted whether any hand-over has found an Interest for it in flight
   * @param abandoned whether that was the end of its last Interest
   */
  public record Missing(
      int segment,
      long firstSentAt,
      int sendings,
      int tries,
      int endedAtSending,
      boolean interrupted,
      boolean abandoned) {}
}
