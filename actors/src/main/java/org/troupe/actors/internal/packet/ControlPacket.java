package org.troupe.actors.internal.packet;

/**
 * A message between routers and leaders, forwarded along the routes to the router {@code to}.
 *
 * @param toLeader whether it is for the leader on that router
 * @param term the sender's, if a leader sent it; else {@link #NO_TERM}
 */
public record ControlPacket(
    int from, int to, boolean toLeader, long term, ControlPayload body, int bytes, boolean measured)
    implements Packet, ToRouter, ToLeader {

  public static final long NO_TERM = -1;

  public ControlPacket redirectedToLeaderOn(int host) {
    return new ControlPacket(from, host, true, term, body, bytes, measured);
  }
}
