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
 */
public record InterestPacket(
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
    @Nullable Header header)
    implements Packet, ToRouter, ToSource, Interest {

  /** The face of an Interest that the router made itself. */
  public static final int LOCAL = -1;

  @Override
  public int steeredTo() {
    return ForwardingHint.target(hint);
  }
}
