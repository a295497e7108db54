package org.troupe.actors.internal.packet;

import org.jspecify.annotations.Nullable;
import org.troupe.api.Header;
import org.troupe.api.Interest;

/**
 * A request for a name.
 *
 * @param face on which it was sent
 * @param token the sender's handle for it, which the Data or Nack brings back
 * @param hint where it is heading, as {@link ForwardingHint} packs it
 * @param steerings how often its target has changed
 */
public record InterestPacket(
    int face,
    int token,
    int name,
    int source,
    int hint,
    short steerings,
    long nonce,
    int hops,
    int storesPassed,
    boolean retransmission,
    boolean measured,
    @Nullable Header header)
    implements Packet, ToRouter, ToSource, Interest {

  /** The face of an Interest that the router made itself. */
  public static final int LOCAL = -1;

  public InterestPacket(
      int face,
      int token,
      int name,
      int source,
      int hint,
      long nonce,
      int hops,
      int storesPassed,
      boolean retransmission,
      boolean measured,
      @Nullable Header header) {
    this(
        face,
        token,
        name,
        source,
        hint,
        (short) 0,
        nonce,
        hops,
        storesPassed,
        retransmission,
        measured,
        header);
  }

  /** An Interest as an application makes it: direct, and with no header. */
  public static InterestPacket first(
      int face,
      int token,
      int name,
      int source,
      long nonce,
      boolean retransmission,
      boolean measured) {
    return new InterestPacket(
        face,
        token,
        name,
        source,
        ForwardingHint.DIRECT,
        (short) 0,
        nonce,
        1,
        0,
        retransmission,
        measured,
        null);
  }

  @Override
  public int steeredTo() {
    return ForwardingHint.target(hint);
  }
}
