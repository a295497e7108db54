package org.troupe.emulator.internal.cluster.protocol;

import org.apache.pekko.cluster.UniqueAddress;

/**
 * One life of a JVM in the cluster. One that joins again is another peer.
 *
 * @param address its host and port
 */
public record ClusterPeer(String address, long life) {
  public static ClusterPeer of(UniqueAddress member) {
    String withSystem = member.address().hostPort();
    return new ClusterPeer(withSystem.substring(withSystem.indexOf('@') + 1), member.longUid());
  }

  @Override
  public String toString() {
    return address;
  }
}
