package org.troupe.actors.internal.packet;

/** Says that the Interest with this nonce will get no Data. */
public record NackPacket(int token, int name, long nonce, Reason reason, boolean measured)
    implements Packet, ToRouter, ToConsumer {

  /** NDN's three reasons. */
  public enum Reason {
    CONGESTION,
    DUPLICATE,
    NO_ROUTE
  }
}
