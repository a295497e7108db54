package org.troupe.actors.internal.runtime;

/**
 * A message in a mailbox. Pekko tests each message against interfaces of its own, which before JDK
 * 23 costs as much as all of a router's work, unless every message is of one class. This is it.
 *
 * @param <M> the receiver's protocol
 */
public record Envelope<M>(M message) {}
