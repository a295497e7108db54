package org.troupe.actors.internal.packet;

/** What any actor may be told from outside the network. */
public enum Signal implements ToRouter, ToConsumer, ToSource, ToLeader, ToGateway, ToConnection {
  /** The time given to {@code Port.wakeAt} has come. */
  WAKE,
  /** Lose all state. Only routers and leaders crash. */
  CRASH,
  /** Report your state, and change nothing. */
  INSPECT
}
