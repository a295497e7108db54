package org.troupe.actors.internal.packet;

/**
 * Data for which no Interest laid a trail, so it follows the routes to the router {@code to}: a
 * leader's reply, whose token is the number of the member's question, or Data whose header is a
 * return address.
 */
public record TunnelledData(int to, long term, DataPacket data) implements Packet, ToRouter {
  @Override
  public boolean measured() {
    return data.measured();
  }
}
