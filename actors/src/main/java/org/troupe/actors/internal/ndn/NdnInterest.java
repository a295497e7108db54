package org.troupe.actors.internal.ndn;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An Interest in packet format 0.3. */
public final class NdnInterest {
  public static final int ABSENT = -1;
  private static final long USUAL_LIFETIME_MS = 4000;

  private final byte[] wire;
  private final InterestKey key;
  private final List<NdnName> hints;
  private final long nonce;
  private final long lifetimeMillis;
  private final int hopLimitAt;

  private NdnInterest(Tlv interest) throws MalformedPacketException {
    List<Tlv> fields = fieldsOf(interest);
    wire = interest.bytes();
    key =
        new InterestKey(
            NdnName.decode(Tlv.require(fields, TlvType.NAME, "an Interest has no name")),
            hasFlag(fields, TlvType.CAN_BE_PREFIX),
            hasFlag(fields, TlvType.MUST_BE_FRESH));
    if (key.name().size() == 0) {
      throw new MalformedPacketException("an Interest has an empty name");
    }
    Tlv hint = Tlv.find(fields, TlvType.FORWARDING_HINT);
    hints = hint == null ? List.of() : namesIn(hint);
    Tlv given = Tlv.find(fields, TlvType.NONCE);
    nonce = given == null ? ABSENT : given.ofLength(Integer.BYTES).number();
    lifetimeMillis = Tlv.numberOr(Tlv.find(fields, TlvType.LIFETIME), USUAL_LIFETIME_MS);
    Tlv limit = Tlv.find(fields, TlvType.HOP_LIMIT);
    hopLimitAt = limit == null ? ABSENT : limit.ofLength(1).at();
  }

  /** Keeps the array, which must not be changed afterwards. */
  public static NdnInterest decode(byte[] wire) throws MalformedPacketException {
    return new NdnInterest(Tlv.whole(wire));
  }

  private static List<Tlv> fieldsOf(Tlv interest) throws MalformedPacketException {
    return interest.fields(
        TlvType.NAME,
        TlvType.CAN_BE_PREFIX,
        TlvType.MUST_BE_FRESH,
        TlvType.FORWARDING_HINT,
        TlvType.NONCE,
        TlvType.LIFETIME,
        TlvType.HOP_LIMIT,
        TlvType.PARAMETERS,
        TlvType.INTEREST_SIGNATURE_INFO,
        TlvType.INTEREST_SIGNATURE_VALUE);
  }

  private static boolean hasFlag(List<Tlv> fields, int type) throws MalformedPacketException {
    Tlv flag = Tlv.find(fields, type);
    if (flag != null) {
      flag.ofLength(0);
    }
    return flag != null;
  }

  /** jNDN and ndn-js still wrap each name in the retired Delegation. */
  private static List<NdnName> namesIn(Tlv hint) throws MalformedPacketException {
    List<NdnName> names = new ArrayList<>();
    for (Tlv child : hint.children()) {
      boolean wrapped = child.type() == TlvType.OLD_DELEGATION;
      Tlv name = Tlv.find(wrapped ? child.children() : List.of(child), TlvType.NAME);
      if (name != null) {
        names.add(NdnName.decode(name));
      }
    }
    return List.copyOf(names);
  }

  /** This Interest, which has no nonce, with one. */
  public NdnInterest withNonce(int fresh) {
    try {
      Tlv interest = Tlv.whole(wire);
      int place = interest.at();
      for (Tlv field : fieldsOf(interest)) {
        switch (field.type()) {
          case TlvType.NAME,
              TlvType.CAN_BE_PREFIX,
              TlvType.MUST_BE_FRESH,
              TlvType.FORWARDING_HINT ->
              place = field.end();
          default -> {}
        }
      }
      return decode(
          Tlv.encode(
              TlvType.INTEREST,
              Arrays.copyOfRange(wire, interest.at(), place),
              Tlv.encode(TlvType.NONCE, ByteBuffer.allocate(Integer.BYTES).putInt(fresh).array()),
              Arrays.copyOfRange(wire, place, wire.length)));
    } catch (MalformedPacketException e) {
      throw new IllegalStateException("an Interest was checked when it was made", e);
    }
  }

  /** Its bytes, which must not be changed. */
  public byte[] wire() {
    return wire;
  }

  /** Its bytes once this many routers have each taken one from its hop limit. */
  public byte[] wireAfter(int routers) {
    if (hopLimitAt == ABSENT) {
      return wire;
    }
    byte[] later = wire.clone();
    later[hopLimitAt] = (byte) Math.max(0, hopLimit() - routers);
    return later;
  }

  public InterestKey key() {
    return key;
  }

  public NdnName name() {
    return key.name();
  }

  /** The names of its forwarding hint. */
  public List<NdnName> hints() {
    return hints;
  }

  /** Unsigned, or {@link #ABSENT}. */
  public long nonce() {
    return nonce;
  }

  public long lifetimeMillis() {
    return lifetimeMillis;
  }

  /** From 0 to 255, or {@link #ABSENT}. */
  public int hopLimit() {
    return hopLimitAt == ABSENT ? ABSENT : wire[hopLimitAt] & 0xff;
  }
}
