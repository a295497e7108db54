package org.troupe.bench;

import java.util.List;
import org.apache.pekko.actor.ActorPath;
import org.apache.pekko.actor.typed.ActorRef;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.runtime.Envelope;
import org.troupe.actors.internal.runtime.NodeActor;
import org.troupe.emulator.internal.engine.common.Spawner;

/** The limit that mailboxes are measured against: the same actors, called as plain objects. */
public final class DirectCalls implements Spawner {
  private record Call<M>(NodeActor<M> actor) implements ActorRef<Envelope<M>> {
    @Override
    public void tell(Envelope<M> envelope) {
      actor.deliver(envelope.message());
    }

    @Override
    @SuppressWarnings("unchecked")
    public <U> ActorRef<U> unsafeUpcast() {
      return (ActorRef<U>) this;
    }

    @Override
    public <U extends Envelope<M>> ActorRef<U> narrow() {
      return unsafeUpcast();
    }

    @Override
    public ActorPath path() {
      throw new UnsupportedOperationException();
    }

    @Override
    public int compareTo(ActorRef<?> other) {
      throw new UnsupportedOperationException();
    }
  }

  @Override
  public Spawned spawn(List<NodeActor<?>> actors) {
    return new Spawned(
        actors.stream().map(actor -> new Call<>(actor).<Envelope<Event>>unsafeUpcast()).toList(),
        () -> {});
  }
}
