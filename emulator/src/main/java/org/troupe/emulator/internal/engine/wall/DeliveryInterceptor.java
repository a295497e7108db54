package org.troupe.emulator.internal.engine.wall;

import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.BehaviorInterceptor;
import org.apache.pekko.actor.typed.TypedActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.runtime.ActorFailure;
import org.troupe.actors.internal.runtime.Envelope;
import org.troupe.actors.internal.runtime.NodeActor;

/** Stands between a mailbox and its actor: sets the actor's time, and unwraps each delivery. */
final class DeliveryInterceptor extends BehaviorInterceptor<Delivery, Envelope<Event>> {
  private final WallPort port;
  private final DeliveryTracker tracker;

  private DeliveryInterceptor(WallPort port, DeliveryTracker tracker) {
    super(Delivery.class);
    this.port = port;
    this.tracker = tracker;
  }

  @SuppressWarnings("unchecked") // One table holds all four kinds; each gets only its own protocol.
  static Behavior<Delivery> before(NodeActor<?> actor, WallPort port, DeliveryTracker tracker) {
    return Behaviors.intercept(
        () -> new DeliveryInterceptor(port, tracker), (Behavior<Envelope<Event>>) actor);
  }

  @Override
  public Behavior<Envelope<Event>> aroundReceive(
      TypedActorContext<Delivery> context,
      Delivery delivery,
      ReceiveTarget<Envelope<Event>> actor) {
    try {
      return port.admit(delivery)
          ? actor.apply(context, new Envelope<>(delivery.event()))
          : Behaviors.same();
    } catch (RuntimeException | Error cause) {
      tracker.fail(new ActorFailure("the wall clock", port.now(), cause));
      return Behaviors.same();
    } finally {
      tracker.handled();
    }
  }
}
