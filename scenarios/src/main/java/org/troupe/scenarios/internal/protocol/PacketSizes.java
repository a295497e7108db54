package org.troupe.scenarios.internal.protocol;

import org.troupe.scenarios.internal.config.Section;

/** The bytes of each kind of packet, without a payload, a scheme's header or a message. */
public record PacketSizes(int interest, int data, int control) {
  private static final int LARGEST = 1 << 20;

  public static PacketSizes read(Section packets) {
    return new PacketSizes(
        (int) packets.get("interest").bytes(0, LARGEST),
        (int) packets.get("data").bytes(0, LARGEST),
        (int) packets.get("control").bytes(0, LARGEST));
  }
}
