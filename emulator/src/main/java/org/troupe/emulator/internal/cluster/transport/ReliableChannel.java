package org.troupe.emulator.internal.cluster.transport;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.Terminated;
import org.apache.pekko.actor.typed.delivery.ConsumerController;
import org.apache.pekko.actor.typed.delivery.ConsumerController.Delivery;
import org.apache.pekko.actor.typed.delivery.ProducerController;
import org.apache.pekko.actor.typed.delivery.ProducerController.RequestNext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/**
 * One channel to one peer, both ways, on Pekko's reliable delivery: what is sent arrives once, in
 * order and whole, and a sender waits while the receiver is a window behind.
 */
final class ReliableChannel {
  static final Props SAME_THREAD =
      Props.empty().withDispatcherFromConfig("troupe.cluster.same-thread");

  private final ActorSystem system;
  private final ActorRef<ConsumerController.Command<byte[]>> consumerController;
  private final List<ActorRef<?>> actors;
  private @Nullable ActorRef<byte[]> demand;
  private boolean closed;

  /**
   * Starts both halves.
   *
   * @param label tells the far end whose bytes these are
   * @param broken is run if Pekko's side of the channel stops
   */
  ReliableChannel(
      ActorSystem system,
      String label,
      ActorRef<ConsumerController.Command<byte[]>> farEnd,
      Consumer<Delivery<byte[]>> deliver,
      Runnable broken) {
    this.system = system;
    consumerController = spawn(ConsumerController.create());
    ActorRef<Delivery<byte[]>> receiver = spawn(companion(consumerController, deliver, broken));
    consumerController.tell(new ConsumerController.Start<>(receiver));
    ActorRef<ProducerController.Command<byte[]>> producerController =
        spawn(ProducerController.create(byte[].class, label, Optional.empty()));
    ActorRef<RequestNext<byte[]>> sender =
        spawn(companion(producerController, this::allow, broken));
    producerController.tell(new ProducerController.RegisterConsumer<>(farEnd));
    producerController.tell(new ProducerController.Start<>(sender));
    actors = List.of(receiver, sender, consumerController, producerController);
  }

  private <T> ActorRef<T> spawn(Behavior<T> behavior) {
    return Adapter.spawnAnonymous(system, behavior, SAME_THREAD);
  }

  private static <T> Behavior<T> companion(
      ActorRef<?> controller, Consumer<T> handle, Runnable broken) {
    return Behaviors.setup(
        context -> {
          context.watch(controller);
          return Behaviors.receive(
              (unused, message) -> {
                handle.accept(message);
                return Behaviors.same();
              },
              (unused, signal) -> {
                if (signal instanceof Terminated) {
                  broken.run();
                }
                return Behaviors.same();
              });
        });
  }

  private synchronized void allow(RequestNext<byte[]> next) {
    demand = next.sendNextTo();
    notifyAll();
  }

  /** Waits until the receiver has room. On a closed channel it does nothing. */
  void send(byte[] bytes) throws InterruptedException {
    ActorRef<byte[]> next = takeDemand();
    if (next != null) {
      next.tell(bytes);
    }
  }

  private synchronized @Nullable ActorRef<byte[]> takeDemand() throws InterruptedException {
    while (demand == null && !closed) {
      wait();
    }
    ActorRef<byte[]> next = closed ? null : demand;
    demand = null;
    return next;
  }

  void receive(ConsumerController.Command<byte[]> fromFarEnd) {
    consumerController.tell(fromFarEnd);
  }

  void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    actors.forEach(actor -> system.stop(Adapter.toClassic(actor)));
  }
}
