package org.troupe.actors.internal.ndn;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/** Data in packet format 0.3. Its bytes stay as they came, so its signature holds. */
public final class NdnData {
  private static final byte[] DIGEST_SIGNATURE =
      Tlv.encode(TlvType.SIGNATURE_INFO, Tlv.encodeNumber(TlvType.SIGNATURE_TYPE, 0));

  private final byte[] wire;
  private final NdnName name;
  private final long freshnessMillis;
  private final int contentBytes;

  private NdnData(byte[] wire, NdnName name, long freshnessMillis, int contentBytes) {
    this.wire = wire;
    this.name = name;
    this.freshnessMillis = freshnessMillis;
    this.contentBytes = contentBytes;
  }

  /** Keeps the array, which must not be changed afterwards. */
  public static NdnData decode(byte[] wire) throws MalformedPacketException {
    List<Tlv> fields =
        Tlv.whole(wire)
            .fields(
                TlvType.NAME,
                TlvType.META_INFO,
                TlvType.CONTENT,
                TlvType.SIGNATURE_INFO,
                TlvType.SIGNATURE_VALUE);
    NdnName name = NdnName.decode(Tlv.require(fields, TlvType.NAME, "Data has no name"));
    Tlv.require(fields, TlvType.SIGNATURE_INFO, "Data has no SignatureInfo");
    Tlv.require(fields, TlvType.SIGNATURE_VALUE, "Data has no SignatureValue");
    Tlv meta = Tlv.find(fields, TlvType.META_INFO);
    // Applications may add fields of their own to MetaInfo.
    Tlv freshness = meta == null ? null : Tlv.find(meta.children(), TlvType.FRESHNESS);
    Tlv content = Tlv.find(fields, TlvType.CONTENT);
    return new NdnData(
        wire, name, Tlv.numberOr(freshness, 0), content == null ? 0 : content.length());
  }

  /** Data under DigestSha256, which needs no key. A negative {@code lastSegment} is left out. */
  public static NdnData signed(
      NdnName name, long freshnessMillis, long lastSegment, byte[] content) {
    byte[] last =
        lastSegment < 0
            ? new byte[0]
            : Tlv.encode(TlvType.FINAL_BLOCK, Tlv.encodeNumber(TlvType.SEGMENT, lastSegment));
    byte[][] parts = {
      name.encode(),
      Tlv.encode(TlvType.META_INFO, Tlv.encodeNumber(TlvType.FRESHNESS, freshnessMillis), last),
      Tlv.encode(TlvType.CONTENT, content),
      DIGEST_SIGNATURE,
      {}
    };
    parts[parts.length - 1] = Tlv.encode(TlvType.SIGNATURE_VALUE, sha256(parts));
    return new NdnData(Tlv.encode(TlvType.DATA, parts), name, freshnessMillis, content.length);
  }

  private static byte[] sha256(byte[]... parts) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (byte[] part : parts) {
        digest.update(part);
      }
      return digest.digest();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** Its bytes, which must not be changed. */
  public byte[] wire() {
    return wire;
  }

  public NdnName name() {
    return name;
  }

  /** The name with the implicit digest. */
  public NdnName fullName() {
    return name.with(Tlv.encode(TlvType.IMPLICIT_DIGEST, sha256(wire)));
  }

  public long freshnessMillis() {
    return freshnessMillis;
  }

  public int contentBytes() {
    return contentBytes;
  }
}
