package org.troupe.actors.internal.packet;

/**
 * A leader's Data reply, whose token is the number of the member's question. No Interest laid a
 * trail for it, so it follows the routes to the member {@code to}.
 */
public record TunnelledData(int to, long term, DataPacket data) implements Packet, ToRouter {
  @Override
  public boolean measured() {
    return data.measured();
  }
}
