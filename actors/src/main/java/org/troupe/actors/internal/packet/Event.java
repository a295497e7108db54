package org.troupe.actors.internal.packet;

/** Anything that goes through an actor's mailbox. */
public sealed interface Event
    permits ToRouter, ToConsumer, ToSource, ToLeader, ToGateway, ToConnection, Packet {}
