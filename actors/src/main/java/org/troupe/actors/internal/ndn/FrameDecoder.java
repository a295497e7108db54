package org.troupe.actors.internal.ndn;

import java.io.ByteArrayOutputStream;
import java.util.List;

/** Decodes one connection's frames, and joins NDNLPv2's fragments, which come in order. */
public final class FrameDecoder {
  /** The most bytes that {@link #length} looks at. */
  public static final int HEAD_BYTES = 10;

  public static final int INCOMPLETE = -1;
  private static final int LONGEST_TOKEN = 32;
  private static final int LAST_OPTIONAL_FIELD = 959;
  private static final byte[] NONE = {};

  private final ByteArrayOutputStream fragments = new ByteArrayOutputStream(0);

  /** The first fragment's fields, which hold for the whole packet. */
  private List<Tlv> firstFields = List.of();

  private long nextFragment;

  /** The size of the frame that starts with these bytes, at least one; or {@link #INCOMPLETE}. */
  public static int length(byte[] head) throws MalformedPacketException {
    int type = head[0] & 0xff;
    if (type != TlvType.INTEREST && type != TlvType.DATA && type != TlvType.LP_PACKET) {
      throw new MalformedPacketException(
          "it starts with the byte " + type + ", and so is no Interest, Data or LpPacket");
    } else if (head.length < 2 || head.length < 1 + Tlv.width(head[1])) {
      return INCOMPLETE;
    }
    long length = 1L + Tlv.width(head[1]) + Tlv.varNumber(head, 1, head.length);
    requireSize(length, type == TlvType.LP_PACKET ? Frame.LARGEST_FRAME : Frame.LARGEST_PACKET);
    return (int) length;
  }

  private static void requireSize(long bytes, int most) throws MalformedPacketException {
    if (bytes > most) {
      throw new MalformedPacketException(
          "it has " + bytes + " bytes, and the limit is " + Frame.LARGEST_PACKET);
    }
  }

  /** Keeps the array, which must not be changed afterwards. */
  public Frame decode(byte[] wire) throws MalformedPacketException {
    Tlv outer = Tlv.whole(wire);
    if (outer.type() != TlvType.LP_PACKET) {
      return frame(wire, wire, List.of());
    }
    List<Tlv> fields = linkFields(outer);
    Tlv fragment = Tlv.find(fields, TlvType.FRAGMENT);
    long index = Tlv.numberOr(Tlv.find(fields, TlvType.FRAGMENT_INDEX), 0);
    long count = Tlv.numberOr(Tlv.find(fields, TlvType.FRAGMENT_COUNT), 1);
    if (fragment == null) {
      return empty(wire);
    } else if (index >= count || (index > 0 && index != nextFragment)) {
      throw new MalformedPacketException("fragment " + index + " of " + count + " is out of order");
    } else if (count == 1) {
      return frame(wire, fragment.value(), fields);
    } else if (index == 0) {
      fragments.reset();
      firstFields = fields;
    }
    requireSize(fragments.size() + (long) fragment.length(), Frame.LARGEST_PACKET);
    fragments.write(wire, fragment.at(), fragment.length());
    nextFragment = (index + 1) % count;
    return nextFragment == 0 ? frame(wire, fragments.toByteArray(), firstFields) : empty(wire);
  }

  private static Frame empty(byte[] wire) {
    return new Frame(wire, null, null, NONE, Frame.NO_NACK);
  }

  private static List<Tlv> linkFields(Tlv packet) throws MalformedPacketException {
    List<Tlv> fields = packet.children();
    for (Tlv field : fields) {
      int type = field.type();
      boolean known =
          (type >= TlvType.FRAGMENT && type <= TlvType.FRAGMENT_COUNT) || type == TlvType.PIT_TOKEN;
      boolean optional = type >= TlvType.NACK && type <= LAST_OPTIONAL_FIELD && type % 4 == 0;
      if (!known && !optional) {
        throw new MalformedPacketException("an LpPacket has the unknown field " + type);
      } else if (type == TlvType.FRAGMENT && field.end() != packet.end()) {
        throw new MalformedPacketException("an LpPacket has a field after its fragment");
      } else if (type == TlvType.PIT_TOKEN
          && (field.length() == 0 || field.length() > LONGEST_TOKEN)) {
        throw new MalformedPacketException("a PIT token must have 1 to 32 bytes");
      }
    }
    return fields;
  }

  private static Frame frame(byte[] wire, byte[] packet, List<Tlv> fields)
      throws MalformedPacketException {
    requireSize(packet.length, Frame.LARGEST_PACKET);
    Tlv token = Tlv.find(fields, TlvType.PIT_TOKEN);
    Tlv nack = Tlv.find(fields, TlvType.NACK);
    byte[] pitToken = token == null ? NONE : token.value();
    int type = Tlv.whole(packet).type();
    if (type == TlvType.INTEREST) {
      long reason =
          nack == null
              ? Frame.NO_NACK
              : Tlv.numberOr(Tlv.find(nack.children(), TlvType.NACK_REASON), 0);
      return new Frame(wire, NdnInterest.decode(packet), null, pitToken, reason);
    } else if (type != TlvType.DATA) {
      throw new MalformedPacketException("element " + type + " is neither an Interest nor Data");
    } else if (nack != null) {
      throw new MalformedPacketException("a Nack holds Data");
    }
    return new Frame(wire, null, NdnData.decode(packet), pitToken, Frame.NO_NACK);
  }
}
