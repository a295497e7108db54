package org.troupe.actors.internal.packet;

/** A consumer's protocol. */
public sealed interface ToConsumer extends Event
    permits DataPacket, NackPacket, Signal, ToConsumer.Request {

  /** The user wants a name. Its {@code id} is its place in the workload. */
  record Request(long id, int name, int requestClass, boolean measured) implements ToConsumer {}
}
