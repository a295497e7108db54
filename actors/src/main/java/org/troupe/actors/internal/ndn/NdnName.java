package org.troupe.actors.internal.ndn;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name as it is encoded. Its order is NDN's canonical one, so a prefix precedes its names. */
public final class NdnName implements Comparable<NdnName> {
  static final int DIGEST_BYTES = 32;
  private static final int LAST_COMPONENT_TYPE = 0xffff;
  private static final int MOST_DIGITS = 18;
  private static final String SEGMENT_MARK = "seg=";

  /** The components, back to back. */
  private final byte[] bytes;

  private final int[] ends;
  private final long hash;

  private NdnName(byte[] bytes, int[] ends) {
    this.bytes = bytes;
    this.ends = ends;
    hash = hashOfFirst(bytes.length);
  }

  public static NdnName decode(Tlv name) throws MalformedPacketException {
    List<Tlv> components = name.children();
    int[] ends = new int[components.size()];
    for (int index = 0; index < ends.length; index++) {
      Tlv component = components.get(index);
      if (component.type() > LAST_COMPONENT_TYPE) {
        throw new MalformedPacketException("a name has a component of type " + component.type());
      } else if (component.type() <= TlvType.PARAMETERS_DIGEST) {
        component.ofLength(DIGEST_BYTES);
      }
      ends[index] = component.end() - name.at();
    }
    return new NdnName(name.value(), ends);
  }

  /** The name whose components are the text between slashes; {@code seg=3} is a segment. */
  public static NdnName of(String label) {
    NdnName name = new NdnName(new byte[0], new int[0]);
    for (String text : label.split("/", -1)) {
      long segment =
          text.startsWith(SEGMENT_MARK) ? decimal(text.substring(SEGMENT_MARK.length())) : -1;
      if (segment >= 0) {
        name = name.withSegment(segment);
      } else if (!text.isEmpty()) {
        name = name.with(Tlv.encode(TlvType.GENERIC, text.getBytes(UTF_8)));
      }
    }
    return name;
  }

  private static long decimal(String text) {
    boolean digits = !text.isEmpty() && text.length() <= MOST_DIGITS;
    for (int index = 0; digits && index < text.length(); index++) {
      digits = text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }
    return digits ? Long.parseLong(text) : -1;
  }

  public NdnName withSegment(long segment) {
    return with(Tlv.encodeNumber(TlvType.SEGMENT, segment));
  }

  /** This name and one more encoded component. */
  public NdnName with(byte[] component) {
    int[] longer = Arrays.copyOf(ends, ends.length + 1);
    longer[ends.length] = bytes.length + component.length;
    return new NdnName(
        ByteBuffer.allocate(longer[ends.length]).put(bytes).put(component).array(), longer);
  }

  public int size() {
    return ends.length;
  }

  public NdnName prefix(int size) {
    return size == size()
        ? this
        : new NdnName(Arrays.copyOf(bytes, startOf(size)), Arrays.copyOf(ends, size));
  }

  public boolean isPrefixOf(NdnName other) {
    return bytes.length <= other.bytes.length
        && Arrays.equals(bytes, 0, bytes.length, other.bytes, 0, bytes.length);
  }

  private int startOf(int index) {
    return index == 0 ? 0 : ends[index - 1];
  }

  Tlv component(int index) {
    try {
      return Tlv.read(bytes, startOf(index), ends[index]);
    } catch (MalformedPacketException e) {
      throw new IllegalStateException("a name's components were checked when it was made", e);
    }
  }

  /** Whether it has a generic component with this text at this place. */
  public boolean has(int index, String text) {
    return index < size()
        && bytes[startOf(index)] == TlvType.GENERIC
        && ends[index] - startOf(index) == 2 + text.length()
        && new String(component(index).value(), UTF_8).equals(text);
  }

  boolean endsWithDigest() {
    return size() > 0 && bytes[startOf(size() - 1)] == TlvType.IMPLICIT_DIGEST;
  }

  public byte[] encode() {
    return Tlv.encode(TlvType.NAME, bytes);
  }

  /** A stable hash, consecutive for names that differ only in a number at their end. */
  public long sequentialHash() {
    long number = -1;
    if (size() > 0) {
      Tlv last = component(size() - 1);
      if (last.type() == TlvType.GENERIC) {
        number = decimal(new String(last.value(), UTF_8));
      } else if (last.type() == TlvType.SEGMENT || last.type() == TlvType.SEQUENCE_NUMBER) {
        number = last.isNumber() ? last.saturated() : -1;
      }
    }
    return number < 0 ? hash : hashOfFirst(startOf(size() - 1)) + number;
  }

  /** FNV-1a, mixed so that its low bits are as good as its high ones. */
  private long hashOfFirst(int length) {
    long sum = 0xcbf29ce484222325L;
    for (int index = 0; index < length; index++) {
      sum = (sum ^ (bytes[index] & 0xff)) * 0x100000001b3L;
    }
    return HashCommon.murmurHash3(sum);
  }

  @Override
  public int compareTo(NdnName other) {
    return Arrays.compareUnsigned(bytes, other.bytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NdnName name && Arrays.equals(bytes, name.bytes);
  }

  @Override
  public int hashCode() {
    return (int) hash;
  }

  /** As a URI, in which no character can disturb a terminal or a page. */
  @Override
  public String toString() {
    StringBuilder uri = new StringBuilder();
    for (int index = 0; index < size(); index++) {
      Tlv component = component(index);
      uri.append('/');
      if (component.type() == TlvType.SEGMENT && component.isNumber()) {
        uri.append(SEGMENT_MARK).append(component.saturated());
        continue;
      }
      uri.append(component.type() == TlvType.GENERIC ? "" : component.type() + "=");
      for (byte each : component.value()) {
        boolean plain = each > 0 && (Character.isLetterOrDigit(each) || "-._~".indexOf(each) >= 0);
        uri.append(plain ? Character.toString(each) : "%%%02X".formatted(each));
      }
    }
    return uri.isEmpty() ? "/" : uri.toString();
  }
}
