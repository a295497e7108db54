package org.troupe.actors.internal.ndn;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One element within an array: it spans {@code start} to {@code end}, its value from {@code at}.
 */
public record Tlv(byte[] bytes, int type, int start, int at, int end) {
  private static final int TWO_BYTES = 253;
  private static final int LAST_GRANDFATHERED = 31;

  /** Reads an array that holds exactly one element. */
  public static Tlv whole(byte[] bytes) throws MalformedPacketException {
    Tlv element = read(bytes, 0, bytes.length);
    if (element.end != bytes.length) {
      throw new MalformedPacketException("bytes follow the end of element " + element.type);
    }
    return element;
  }

  static Tlv read(byte[] bytes, int start, int limit) throws MalformedPacketException {
    int type = varNumber(bytes, start, limit);
    if (type == 0) {
      throw new MalformedPacketException("an element has the type 0");
    }
    int lengthAt = start + width(bytes[start]);
    int length = varNumber(bytes, lengthAt, limit);
    int at = lengthAt + width(bytes[lengthAt]);
    if (length > limit - at) {
      throw new MalformedPacketException("element " + type + " is longer than what holds it");
    }
    return new Tlv(bytes, type, start, at, at + length);
  }

  /** The bytes of a type or length that starts with this one. */
  static int width(byte first) {
    int value = first & 0xff;
    return value < TWO_BYTES ? 1 : 1 + (2 << (value - TWO_BYTES));
  }

  static int varNumber(byte[] bytes, int at, int limit) throws MalformedPacketException {
    if (at >= limit || width(bytes[at]) > limit - at) {
      throw new MalformedPacketException("an element ends within its type or length");
    }
    int width = width(bytes[at]);
    long number = width == 1 ? bytes[at] & 0xff : unsigned(bytes, at + 1, at + width);
    if (number < 0 || number > Integer.MAX_VALUE) {
      throw new MalformedPacketException("a type or length is too large");
    } else if (width != widthOf((int) number)) {
      throw new MalformedPacketException("a type or length is not in its shortest form");
    }
    return (int) number;
  }

  private static int widthOf(int number) {
    return number < TWO_BYTES ? 1 : number <= 0xffff ? 3 : 5;
  }

  private static long unsigned(byte[] bytes, int from, int to) {
    long number = 0;
    for (int index = from; index < to; index++) {
      number = number << 8 | (bytes[index] & 0xff);
    }
    return number;
  }

  public int length() {
    return end - at;
  }

  public byte[] value() {
    return Arrays.copyOfRange(bytes, at, end);
  }

  boolean isNumber() {
    return length() <= Long.BYTES && Integer.bitCount(length()) == 1;
  }

  /** The value as an integer, at most {@code Long.MAX_VALUE}. */
  public long number() throws MalformedPacketException {
    if (!isNumber()) {
      throw new MalformedPacketException("element " + type + " must have 1, 2, 4 or 8 bytes");
    }
    return saturated();
  }

  long saturated() {
    long number = unsigned(bytes, at, end);
    return number < 0 ? Long.MAX_VALUE : number;
  }

  static long numberOr(@Nullable Tlv element, long otherwise) throws MalformedPacketException {
    return element == null ? otherwise : element.number();
  }

  Tlv ofLength(int expected) throws MalformedPacketException {
    if (length() != expected) {
      throw new MalformedPacketException("element " + type + " must have the length " + expected);
    }
    return this;
  }

  public List<Tlv> children() throws MalformedPacketException {
    List<Tlv> children = new ArrayList<>();
    for (int next = at; next < end; next = children.get(children.size() - 1).end) {
      children.add(read(bytes, next, end));
    }
    return children;
  }

  /** The children of these types, which come in this order. Others are skipped unless critical. */
  List<Tlv> fields(int... order) throws MalformedPacketException {
    List<Tlv> known = new ArrayList<>();
    int next = 0;
    for (Tlv child : children()) {
      int place = next;
      while (place < order.length && order[place] != child.type) {
        place++;
      }
      if (place < order.length) {
        known.add(child);
        next = place + 1;
      } else if (type == TlvType.INTEREST && child.type == TlvType.OLD_SELECTORS) {
        throw new MalformedPacketException(
            "an Interest has Selectors, as in packet format 0.2; have the client use 0.3");
      } else if (child.type <= LAST_GRANDFATHERED || child.type % 2 == 1) {
        throw new MalformedPacketException(
            "element " + child.type + " is unknown or out of order in element " + type);
      }
    }
    return known;
  }

  public static @Nullable Tlv find(List<Tlv> elements, int type) {
    for (Tlv element : elements) {
      if (element.type == type) {
        return element;
      }
    }
    return null;
  }

  static Tlv require(List<Tlv> elements, int type, String otherwise)
      throws MalformedPacketException {
    Tlv element = find(elements, type);
    if (element == null) {
      throw new MalformedPacketException(otherwise);
    }
    return element;
  }

  /** An element whose value is these parts, one after the other. */
  public static byte[] encode(int type, byte[]... parts) {
    int length = 0;
    for (byte[] part : parts) {
      length += part.length;
    }
    ByteBuffer out = ByteBuffer.allocate(widthOf(type) + widthOf(length) + length);
    put(out, type);
    put(out, length);
    for (byte[] part : parts) {
      out.put(part);
    }
    return out.array();
  }

  public static byte[] encodeNumber(int type, long number) {
    int width = number < 1 << 8 ? 1 : number < 1 << 16 ? 2 : number < 1L << 32 ? 4 : 8;
    byte[] all = ByteBuffer.allocate(Long.BYTES).putLong(number).array();
    return encode(type, Arrays.copyOfRange(all, Long.BYTES - width, Long.BYTES));
  }

  private static void put(ByteBuffer out, int number) {
    switch (widthOf(number)) {
      case 1 -> out.put((byte) number);
      case 3 -> out.put((byte) TWO_BYTES).putShort((short) number);
      default -> out.put((byte) (TWO_BYTES + 1)).putInt(number);
    }
  }
}
