package org.troupe.emulator.internal.cluster.transport;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.Address;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.UniqueAddress;

/**
 * Decides who leaves the cluster when members cannot reach each other: never the coordinator.
 * Pekko's own strategies drop both ends of a broken link, the oldest member included.
 *
 * <p>The coordinator drops a worker that it cannot reach, and a worker that cannot reach the
 * coordinator drops itself. Of workers that only fail to reach each other, the youngest goes.
 */
final class DowningPolicy implements Runnable {
  private static final Duration PERIOD = Duration.ofMillis(250);

  private final Cluster cluster;
  private final Address coordinator;
  private final long settling;
  private final Map<UniqueAddress, Long> unreachableSince = new HashMap<>();

  private DowningPolicy(Cluster cluster, Address coordinator) {
    this.cluster = cluster;
    this.coordinator = coordinator;
    settling =
        cluster.system().settings().config().getDuration("troupe.cluster.settling").toNanos();
  }

  /** Watches until the actor system ends. */
  static void start(Cluster cluster, Address coordinator) {
    ActorSystem system = cluster.system();
    system
        .scheduler()
        .scheduleWithFixedDelay(
            PERIOD, PERIOD, new DowningPolicy(cluster, coordinator), system.dispatcher());
  }

  @Override
  public void run() {
    List<Member> unreachable =
        cluster.state().getUnreachable().stream()
            .filter(member -> !member.status().equals(MemberStatus.down()))
            .filter(member -> !member.address().equals(cluster.selfAddress()))
            .toList();
    List<Member> suspects = settled(unreachable);
    List<Address> silent = suspects.stream().map(Member::address).filter(this::isSilent).toList();
    if (!coordinator.equals(cluster.selfAddress())) {
      if (silent.contains(coordinator)) {
        cluster.down(cluster.selfAddress());
      }
    } else if (!suspects.isEmpty()) {
      Member youngest = Collections.max(unreachable, Member.ageOrdering());
      (silent.isEmpty() ? List.of(youngest.address()) : silent).forEach(cluster::down);
      // What they said of the others goes with them.
      unreachableSince.clear();
    }
  }

  /** Those that stay unreachable. The wait lets a JVM that was paused hear the others again. */
  private List<Member> settled(List<Member> unreachable) {
    unreachableSince.keySet().retainAll(unreachable.stream().map(Member::uniqueAddress).toList());
    long now = System.nanoTime();
    return unreachable.stream()
        .filter(
            member ->
                now - unreachableSince.computeIfAbsent(member.uniqueAddress(), unused -> now)
                    >= settling)
        .toList();
  }

  /** By this JVM's own heartbeats. */
  private boolean isSilent(Address member) {
    return !cluster.failureDetector().isAvailable(member);
  }
}
