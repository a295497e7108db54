package org.troupe.emulator.internal.cluster.protocol;

/** What a JVM finds in its inbox. */
public sealed interface InboxItem {
  /** Whom it is from, or about. */
  ClusterPeer peer();

  record Received(ClusterPeer peer, ClusterMessage message) implements InboxItem {}

  /** Bytes that are no message of ours. */
  record Unreadable(ClusterPeer peer, String cause) implements InboxItem {}

  /** The peer has left or was dropped. It may be this JVM itself. */
  record Lost(ClusterPeer peer) implements InboxItem {}
}
