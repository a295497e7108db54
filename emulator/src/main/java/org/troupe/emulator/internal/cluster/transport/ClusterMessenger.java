package org.troupe.emulator.internal.cluster.transport;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.delivery.ConsumerController;
import org.apache.pekko.actor.typed.delivery.ConsumerController.Delivery;
import org.apache.pekko.actor.typed.delivery.ConsumerController.SequencedMessage;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.cluster.protocol.ClusterMessage;
import org.troupe.emulator.internal.cluster.protocol.ClusterPeer;
import org.troupe.emulator.internal.cluster.protocol.InboxItem;

/** Messages to and from the members of a cluster, for plain threads. Thread-safe. */
public final class ClusterMessenger {
  private static final String ACTOR = "messenger";

  private record Route(ClusterPeer peer, Channel channel) {
    String label() {
      return channel + " " + peer.address() + " " + peer.life();
    }
  }

  /** Without a delivery, it says that the peer is lost. */
  private record Item(ClusterPeer peer, @Nullable Delivery<byte[]> delivery) {}

  private final ActorSystem system;
  private final ClusterPeer self;
  private final MessageCodec codec;
  private final Map<Channel, BlockingQueue<Item>> inboxes = new EnumMap<>(Channel.class);
  private final Map<String, Route> members = new ConcurrentHashMap<>();
  private final Map<Route, ReliableChannel> channels = new ConcurrentHashMap<>();
  private final Set<ClusterPeer> lost = new HashSet<>();

  ClusterMessenger(ActorSystem system, ClusterPeer self, MessageCodec codec) {
    this.system = system;
    this.self = self;
    this.codec = codec;
    for (Channel channel : Channel.values()) {
      inboxes.put(channel, new LinkedBlockingQueue<>());
    }
    Adapter.spawn(system, dispatching(), ACTOR, ReliableChannel.SAME_THREAD);
  }

  /** What a stranger sends is dropped. If it is a member not yet heard of, it will send again. */
  private Behavior<ConsumerController.Command<byte[]>> dispatching() {
    return Behaviors.receiveMessage(
        message -> {
          if (message instanceof SequencedMessage<byte[]> part) {
            Route route = members.get(part.producerId());
            ReliableChannel channel = route == null ? null : channelOf(route);
            if (channel != null) {
              channel.receive(part);
            }
          }
          return Behaviors.same();
        });
  }

  public ClusterPeer self() {
    return self;
  }

  /** Waits until the peer has room for it. A message to a lost peer is dropped. */
  public void send(ClusterPeer to, Channel channel, ClusterMessage message)
      throws InterruptedException {
    ReliableChannel open = channelOf(new Route(to, channel));
    if (open != null) {
      open.send(codec.encode(message));
    }
  }

  /** Waits for the next item. A peer's next message is let in only once its last has been taken. */
  public InboxItem take(Channel channel) throws InterruptedException {
    Item item = inbox(channel).take();
    Delivery<byte[]> delivery = item.delivery();
    if (delivery == null) {
      return new InboxItem.Lost(item.peer());
    }
    delivery.confirmTo().tell(ConsumerController.confirmed());
    try {
      return new InboxItem.Received(item.peer(), codec.decode(delivery.message()));
    } catch (RuntimeException e) {
      return new InboxItem.Unreadable(item.peer(), e.toString());
    }
  }

  void admit(ClusterPeer member) {
    for (Channel channel : Channel.values()) {
      Route route = new Route(member, channel);
      members.put(route.label(), route);
    }
  }

  /** Wakes all who wait for this peer. If it is this JVM, that is everyone. */
  public synchronized void lose(ClusterPeer peer) {
    if (!lost.add(peer)) {
      return;
    }
    for (Route route : Set.copyOf(channels.keySet())) {
      if (peer.equals(self) || peer.equals(route.peer())) {
        Objects.requireNonNull(channels.remove(route)).close();
      }
    }
    inboxes.values().forEach(inbox -> inbox.add(new Item(peer, null)));
  }

  private BlockingQueue<Item> inbox(Channel channel) {
    return Objects.requireNonNull(inboxes.get(channel));
  }

  private @Nullable ReliableChannel channelOf(Route route) {
    ReliableChannel channel = channels.get(route);
    return channel != null ? channel : open(route);
  }

  private synchronized @Nullable ReliableChannel open(Route route) {
    if (lost.contains(route.peer()) || lost.contains(self) || channels.containsKey(route)) {
      return channels.get(route);
    }
    ActorRef<ConsumerController.Command<byte[]>> farEnd =
        ActorRefResolver.get(Adapter.toTyped(system))
            .resolveActorRef(
                "pekko://%s@%s/user/%s".formatted(system.name(), route.peer().address(), ACTOR));
    ReliableChannel channel =
        new ReliableChannel(
            system,
            new Route(self, route.channel()).label(),
            farEnd,
            delivery -> inbox(route.channel()).add(new Item(route.peer(), delivery)),
            () -> lose(route.peer()));
    channels.put(route, channel);
    return channel;
  }
}
