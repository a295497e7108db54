package org.troupe.actors.internal.ndn;

/** Bytes that are no NDN packet. The message is one line, and quotes none of them as text. */
public final class MalformedPacketException extends Exception {
  private static final long serialVersionUID = 1L;

  public MalformedPacketException(String cause) {
    super(cause, null, false, false);
  }
}
