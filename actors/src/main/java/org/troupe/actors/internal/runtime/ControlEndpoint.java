package org.troupe.actors.internal.runtime;

import org.troupe.actors.internal.packet.ControlPacket;
import org.troupe.actors.internal.packet.ControlPayload;
import org.troupe.actors.internal.routing.Routes;
import org.troupe.api.Message;
import org.troupe.monitoring.internal.counters.Count;
import org.troupe.monitoring.internal.counters.DropCause;
import org.troupe.monitoring.internal.counters.PacketKind;

/** A router or leader as the sender of control packets. */
public abstract class ControlEndpoint extends NodeContext {
  protected ControlEndpoint(int id, RunContext context, Port port, Routes routes) {
    super(id, context, port, routes);
  }

  /** Starts a control packet on its way. */
  protected abstract void dispatch(ControlPacket packet);

  /** The term that its packets carry. */
  protected abstract long term();

  @Override
  public final void send(int router, Message message) {
    sendControl(requireRouter(router), false, new ControlPayload.Note(message), message.bytes());
  }

  public final void sendControl(int router, boolean toLeader, ControlPayload body, int bodyBytes) {
    dispatch(counted(packet(router, toLeader, body, bodyBytes)));
  }

  /** Sends a step of an election, which counts towards the one that led to {@code term}. */
  public final void sendForElection(int router, boolean toLeader, ControlPayload body, long term) {
    if (router != id) {
      port.report(new Observation.ElectionMessage(now(), id, community(), term));
    }
    sendControl(router, toLeader, body, ControlPayload.ELECTION_BYTES);
  }

  /** Puts a packet for another router on its next link. */
  public final void sendOn(ControlPacket packet) {
    int face = faceTowards(packet.to());
    if (face == Routes.NO_FACE) {
      drop(packet, DropCause.NO_ROUTE);
    } else {
      port.send(face, packet, PacketKind.CONTROL, packet.bytes(), packet.measured());
    }
  }

  public final ControlPacket packet(
      int router, boolean toLeader, ControlPayload body, int bodyBytes) {
    int bytes = context.packets().control() + bodyBytes;
    return new ControlPacket(id, router, toLeader, term(), body, bytes, measured());
  }

  public final ControlPacket counted(ControlPacket packet) {
    if (packet.to() != id) {
      counts().add(Count.CONTROL_MESSAGES, 1);
    }
    return packet;
  }
}
