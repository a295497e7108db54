package org.troupe.actors.internal.packet;

/**
 * Says that the Interest with this nonce will get no Data.
 *
 * @param face on which it was sent
 */
public record NackPacket(int face, int token, int name, long nonce, Reason reason, boolean measured)
    implements Packet, ToRouter, ToConsumer {

  /** NDN's three reasons, from the least severe. */
  public enum Reason {
    CONGESTION,
    DUPLICATE,
    NO_ROUTE
  }
}
