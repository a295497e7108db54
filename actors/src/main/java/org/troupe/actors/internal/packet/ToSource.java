package org.troupe.actors.internal.packet;

/** A source's protocol. */
public sealed interface ToSource extends Event permits InterestPacket, Signal {}
