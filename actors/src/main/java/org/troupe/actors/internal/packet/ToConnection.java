package org.troupe.actors.internal.packet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.ndn.Frame;

/** The protocol of the actor that serves a connection: from its socket and from its gateway. */
public sealed interface ToConnection extends Event
    permits Signal,
        ToConnection.Opened,
        ToConnection.Read,
        ToConnection.Closed,
        ToConnection.Produce,
        ToConnection.Returned {
  /** The way back to an application. No call blocks. */
  interface Client {
    /** Returns false, and sends nothing, if the application has too much unread. */
    boolean send(byte[] frame);

    /** Says that this many of its frames are dealt with, so that more may be read. */
    void handled(int frames);
  }

  /** An application has connected. Its number is its FaceId, and never used again. */
  record Opened(int connection, Client client) implements ToConnection {}

  /** What it has sent, in order. */
  record Read(List<Frame> frames) implements ToConnection {}

  /** It has gone; with a cause if the gateway hung up. */
  record Closed(@Nullable String cause) implements ToConnection {}

  /** An Interest for a prefix that this connection registered. */
  record Produce(int connection, InterestPacket interest) implements ToConnection {}

  /** The Data or Nack for one of its own Interests. */
  record Returned(Packet packet) implements ToConnection {}
}
