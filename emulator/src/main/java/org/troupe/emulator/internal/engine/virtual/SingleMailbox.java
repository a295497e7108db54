package org.troupe.emulator.internal.engine.virtual;

import com.typesafe.config.Config;
import java.util.Objects;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.TypedActorContext;
import org.apache.pekko.actor.typed.internal.adapter.ActorAdapter;
import org.apache.pekko.dispatch.MailboxType;
import org.apache.pekko.dispatch.MessageQueue;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.runtime.Envelope;
import org.troupe.actors.internal.runtime.NodeActor;
import scala.Option;

/** A mailbox for one message: under the virtual clock, the others wait in the event queue. */
public final class SingleMailbox implements MailboxType {
  /** The constructor that Pekko calls. */
  public SingleMailbox(ActorSystem.Settings settings, Config config) {}

  @Override
  public MessageQueue create(Option<ActorRef> owner, Option<ActorSystem> system) {
    return new OneMessage<>();
  }

  static final class OneMessage<M> implements MessageQueue {
    private org.apache.pekko.dispatch.@Nullable Envelope waiting;

    // Its actor's, which never change. Kept here, they spare two cache misses a message.
    private @Nullable NodeActor<M> behaviour;
    private @Nullable TypedActorContext<Envelope<M>> context;

    /** Takes the message out, and has the actor's behaviour handle it. */
    @SuppressWarnings("unchecked") // Pekko's own adapter casts likewise.
    void handleFirst(ActorCell owner) {
      if (behaviour == null || context == null) {
        var actor = (ActorAdapter<Envelope<M>>) owner.actor();
        if (!(actor.currentBehavior() instanceof NodeActor<?> node)) {
          throw fatal(owner.self() + " has another behaviour than it was given");
        }
        behaviour = (NodeActor<M>) node;
        context = actor.ctx();
      }
      behaviour.receive(context, (Envelope<M>) Objects.requireNonNull(dequeue()).message());
    }

    /** Pekko would log any milder kind, and the run would go on without the message. */
    private static InternalError fatal(String cause) {
      return new InternalError(cause);
    }

    @Override
    public void enqueue(ActorRef receiver, org.apache.pekko.dispatch.Envelope message) {
      if (waiting != null) {
        throw fatal("two threads told " + receiver + " at once");
      }
      waiting = message;
    }

    @Override
    public org.apache.pekko.dispatch.@Nullable Envelope dequeue() {
      var message = waiting;
      waiting = null;
      return message;
    }

    @Override
    public int numberOfMessages() {
      return waiting == null ? 0 : 1;
    }

    @Override
    public boolean hasMessages() {
      return waiting != null;
    }

    @Override
    public void cleanUp(ActorRef owner, MessageQueue deadLetters) {
      waiting = null;
    }
  }
}
