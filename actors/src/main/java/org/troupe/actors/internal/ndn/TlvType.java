package org.troupe.actors.internal.ndn;

/** The type numbers of the packet format, of NDNLPv2 and of NFD's management protocol. */
public final class TlvType {
  public static final int IMPLICIT_DIGEST = 1;
  public static final int PARAMETERS_DIGEST = 2;
  public static final int INTEREST = 5;
  public static final int DATA = 6;
  public static final int NAME = 7;
  public static final int GENERIC = 8;
  public static final int OLD_SELECTORS = 9;
  public static final int NONCE = 10;
  public static final int LIFETIME = 12;
  public static final int MUST_BE_FRESH = 18;
  public static final int META_INFO = 20;
  public static final int CONTENT = 21;
  public static final int SIGNATURE_INFO = 22;
  public static final int SIGNATURE_VALUE = 23;
  public static final int CONTENT_TYPE = 24;
  public static final int FRESHNESS = 25;
  public static final int FINAL_BLOCK = 26;
  public static final int SIGNATURE_TYPE = 27;
  public static final int FORWARDING_HINT = 30;
  public static final int OLD_DELEGATION = 31;
  public static final int CAN_BE_PREFIX = 33;
  public static final int HOP_LIMIT = 34;
  public static final int PARAMETERS = 36;
  public static final int INTEREST_SIGNATURE_INFO = 44;
  public static final int INTEREST_SIGNATURE_VALUE = 46;
  public static final int SEGMENT = 50;
  public static final int SEQUENCE_NUMBER = 58;

  public static final int FRAGMENT = 80;
  public static final int LP_SEQUENCE = 81;
  public static final int FRAGMENT_INDEX = 82;
  public static final int FRAGMENT_COUNT = 83;
  public static final int PIT_TOKEN = 98;
  public static final int LP_PACKET = 100;
  public static final int NACK = 800;
  public static final int NACK_REASON = 801;
  public static final int CONGESTION_MARK = 832;

  public static final int CONTROL_RESPONSE = 101;
  public static final int STATUS_CODE = 102;
  public static final int STATUS_TEXT = 103;
  public static final int CONTROL_PARAMETERS = 104;
  public static final int FACE_ID = 105;
  public static final int COST = 106;
  public static final int FLAGS = 108;
  public static final int EXPIRATION = 109;
  public static final int ORIGIN = 111;

  private TlvType() {}
}
