package org.troupe.actors.internal.runtime;

import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ExtensibleBehavior;
import org.apache.pekko.actor.typed.Signal;
import org.apache.pekko.actor.typed.TypedActorContext;
import org.troupe.actors.internal.packet.ControlPacket;
import org.troupe.actors.internal.packet.DataPacket;
import org.troupe.actors.internal.packet.InterestPacket;
import org.troupe.actors.internal.packet.Packet;
import org.troupe.monitoring.internal.counters.Counts;
import org.troupe.monitoring.internal.counters.DropCause;

/**
 * What the four actors share: a node of the run, a digest, and that a throw ends the run.
 *
 * @param <M> the actor's protocol
 */
public abstract class NodeActor<M> extends ExtensibleBehavior<Envelope<M>> {
  protected final int id;
  protected final RunContext context;
  protected final Port port;
  private long digest;

  protected NodeActor(int id, RunContext context, Port port) {
    this.id = id;
    this.context = context;
    this.port = port;
  }

  @Override
  public final Behavior<Envelope<M>> receive(
      TypedActorContext<Envelope<M>> context, Envelope<M> envelope) {
    try {
      deliver(envelope.message());
    } catch (RuntimeException | Error cause) {
      // Pekko would log it and stop this one actor, and the run would go on to a wrong result.
      port.fail(new ActorFailure(describe(), port.now(), cause));
    }
    return this;
  }

  @Override
  public final Behavior<Envelope<M>> receiveSignal(
      TypedActorContext<Envelope<M>> context, Signal signal) {
    return this;
  }

  /**
   * Handles one message. The three common packets are picked out by their class first: before JDK
   * 23, casting one class to several interfaces is slow, and makes all threads share one write.
   */
  public final void deliver(M message) {
    if (message instanceof InterestPacket interest) {
      onInterest(interest);
    } else if (message instanceof DataPacket data) {
      onData(data);
    } else if (message instanceof ControlPacket control) {
      onControl(control);
    } else {
      onOther(message);
    }
  }

  protected void onInterest(InterestPacket interest) {
    throw notInProtocol(interest);
  }

  protected void onData(DataPacket data) {
    throw notInProtocol(data);
  }

  protected void onControl(ControlPacket control) {
    throw notInProtocol(control);
  }

  protected abstract void onOther(M message);

  private static IllegalArgumentException notInProtocol(Packet packet) {
    return new IllegalArgumentException(packet + " is not in this actor's protocol");
  }

  /** Names the actor in an error. */
  protected abstract String describe();

  /** Folds an event, told by two of its numbers and its time, into the digest. */
  protected final void trace(int what, int detail) {
    long event = port.now() * 0x9e3779b97f4a7c15L + ((long) what << 32 | (detail & 0xffffffffL));
    digest = Long.rotateLeft(digest ^ event, 29) * 0xbf58476d1ce4e5b9L;
  }

  protected final long digest() {
    return digest;
  }

  protected final Counts counts(boolean measured) {
    return port.tally().counts(measured);
  }

  protected final void drop(Packet packet, DropCause cause) {
    Drops.atNode(port, context, id, packet, cause);
  }
}
