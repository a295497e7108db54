package org.troupe.emulator.internal.cluster.transport;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.ClusterEvent.MemberEvent;
import org.apache.pekko.cluster.MemberStatus;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.cluster.protocol.ClusterPeer;
import org.troupe.scenarios.BadInputException;

/** This JVM's place in a Pekko cluster, from its start until it leaves or is dropped. */
public final class ClusterMembership implements AutoCloseable {
  private static final String SYSTEM = "troupe";
  private static final Duration LEAVE_TIMEOUT = Duration.ofSeconds(3);

  private final ActorSystem system;
  private final Cluster cluster;
  private final ClusterMessenger messenger;
  private final CountDownLatch up = new CountDownLatch(1);
  private final CountDownLatch out = new CountDownLatch(1);
  private volatile @Nullable Address seed;
  private volatile @Nullable ClusterPeer coordinatorPeer;

  public ClusterMembership(Endpoint own, ClusterSecurity security, MessageCodec codec) {
    Config config = config(own, security);
    requireFree(own);
    system = ActorSystem.create(SYSTEM, config, ClusterMembership.class.getClassLoader());
    cluster = Cluster.get(system);
    messenger = new ClusterMessenger(system, ClusterPeer.of(cluster.selfUniqueAddress()), codec);
    system.registerOnTermination(this::end);
    ActorRef<MemberEvent> watcher =
        Adapter.spawnAnonymous(
            system,
            Behaviors.receiveMessage(
                event -> {
                  note(event);
                  return Behaviors.same();
                }));
    cluster.subscribe(
        Adapter.toClassic(watcher), ClusterEvent.initialStateAsEvents(), MemberEvent.class);
  }

  /** System properties can tune Pekko, but not change who may join or what is read. */
  static Config config(Endpoint own, ClusterSecurity security) {
    ClassLoader loader = ClusterMembership.class.getClassLoader();
    return ConfigFactory.parseMap(security.transport(own))
        .atPath("pekko.remote.artery")
        .withFallback(ConfigFactory.parseString("pekko.actor.allow-java-serialization = off"))
        .withFallback(ConfigFactory.systemProperties())
        .withFallback(ConfigFactory.parseResources(loader, "org/troupe/emulator/cluster.conf"))
        .withFallback(ConfigFactory.defaultReferenceUnresolved(loader))
        .resolve();
  }

  /** Pekko's own failure to bind does not say why. */
  private static void requireFree(Endpoint own) {
    try (ServerSocket trial = new ServerSocket()) {
      trial.bind(own.socketAddress());
    } catch (IOException e) {
      throw new BadInputException("cannot listen on " + own + ": " + e.getMessage());
    }
  }

  private void note(MemberEvent event) {
    ClusterPeer peer = ClusterPeer.of(event.member().uniqueAddress());
    MemberStatus status = event.member().status();
    if (event.member().address().equals(seed) && coordinatorPeer == null) {
      coordinatorPeer = peer;
    }
    if (status.equals(MemberStatus.joining()) || status.equals(MemberStatus.up())) {
      messenger.admit(peer);
    } else {
      messenger.lose(peer);
    }
    if (peer.equals(messenger.self()) && status.equals(MemberStatus.up())) {
      up.countDown();
    } else if (peer.equals(messenger.self()) && event instanceof ClusterEvent.MemberExited) {
      out.countDown();
    }
  }

  private void end() {
    messenger.lose(messenger.self());
    out.countDown();
  }

  /** Starts a cluster, as its coordinator. */
  public void found() {
    DowningPolicy.start(cluster, cluster.selfAddress());
    cluster.join(cluster.selfAddress());
  }

  /** Returns the coordinator, or null if it has not let this JVM in within the time. */
  public @Nullable ClusterPeer join(Endpoint coordinator, Duration limit)
      throws InterruptedException {
    Address address = new Address("pekko", SYSTEM, coordinator.host(), coordinator.port());
    seed = address;
    DowningPolicy.start(cluster, address);
    cluster.joinSeedNodes(List.of(address));
    if (!up.await(limit.toMillis(), TimeUnit.MILLISECONDS)) {
      return null;
    }
    return coordinatorPeer;
  }

  public ClusterMessenger messenger() {
    return messenger;
  }

  /** Tells the others, who would otherwise wait for the failure detector. */
  public void leave() throws InterruptedException {
    if (up.getCount() == 0 && !cluster.isTerminated()) {
      cluster.leave(cluster.selfAddress());
      boolean unused = out.await(LEAVE_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  @Override
  public void close() {
    end();
    system.terminate();
    system
        .getWhenTerminated()
        .toCompletableFuture()
        .thenApply(terminated -> true)
        .completeOnTimeout(false, LEAVE_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }
}
