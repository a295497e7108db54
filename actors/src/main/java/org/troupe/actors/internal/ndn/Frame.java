package org.troupe.actors.internal.ndn;

import org.jspecify.annotations.Nullable;

/**
 * What an application sends at once: a bare packet, or one in NDNLPv2's wrapping. One with neither
 * Interest nor Data keeps the connection alive, or is a fragment before the last.
 *
 * @param pitToken empty if it has none
 * @param nack the reason for which it refuses its Interest, or {@link #NO_NACK}
 */
public record Frame(
    byte[] wire,
    @Nullable NdnInterest interest,
    @Nullable NdnData data,
    byte[] pitToken,
    long nack) {
  public static final int NO_NACK = -1;
  public static final int CONGESTION = 50;
  public static final int DUPLICATE = 100;
  public static final int NO_ROUTE = 150;

  /** The most bytes of an Interest or Data packet. */
  public static final int LARGEST_PACKET = 8800;

  /** The same with room for NDNLPv2's fields. */
  public static final int LARGEST_FRAME = LARGEST_PACKET + 128;

  /** Data with the token of the Interest that it answers, and perhaps a congestion mark. */
  public static byte[] ofData(NdnData data, byte[] pitToken, boolean marked) {
    if (pitToken.length == 0 && !marked) {
      return data.wire();
    }
    byte[] mark = marked ? Tlv.encodeNumber(TlvType.CONGESTION_MARK, 1) : new byte[0];
    return wrap(pitToken, mark, data.wire());
  }

  public static byte[] ofNack(NdnInterest interest, byte[] pitToken, int reason) {
    byte[] nack = Tlv.encode(TlvType.NACK, Tlv.encodeNumber(TlvType.NACK_REASON, reason));
    return wrap(pitToken, nack, interest.wire());
  }

  private static byte[] wrap(byte[] pitToken, byte[] field, byte[] packet) {
    return Tlv.encode(
        TlvType.LP_PACKET,
        pitToken.length == 0 ? pitToken : Tlv.encode(TlvType.PIT_TOKEN, pitToken),
        field,
        Tlv.encode(TlvType.FRAGMENT, packet));
  }
}
