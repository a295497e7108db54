package org.troupe.actors.internal.forwarding;

import org.troupe.actors.internal.election.ElectionParticipant;
import org.troupe.actors.internal.ndn.InterestKey;
import org.troupe.actors.internal.ndn.RealData;
import org.troupe.actors.internal.packet.ControlPacket;
import org.troupe.actors.internal.packet.ControlPayload;
import org.troupe.actors.internal.packet.DataPacket;
import org.troupe.actors.internal.packet.ToRouter;
import org.troupe.actors.internal.packet.TunnelledData;
import org.troupe.actors.internal.routing.Routes;
import org.troupe.monitoring.internal.counters.DropCause;
import org.troupe.monitoring.internal.counters.PacketKind;

/** Carries Data from the store of a leader's host to the member whose Interest waits for it. */
final class LeaderDataReplies {
  private LeaderDataReplies() {}

  static void serve(Forwarder host, ToRouter.Serve serve) {
    ControlPacket otherwise = serve.otherwise();
    host.setMeasured(otherwise.measured());
    boolean hit = host.store().exists() && host.store().lookUp(serve.name());
    if (hit && otherwise.body() instanceof ControlPayload.Answer answer) {
      DataPacket data =
          new DataPacket(answer.id(), serve.name(), host.id, 0, 0, 0, 0, host.measured(), null)
              .withReal(host.store().realData(serve.name()));
      receive(host, new TunnelledData(otherwise.to(), otherwise.term(), data));
    } else {
      host.controlPlane().onControl(host.counted(otherwise));
    }
  }

  static void receive(Forwarder router, TunnelledData reply) {
    if (reply.to() == router.id) {
      take(router, reply);
      return;
    }
    int face = router.faceTowards(reply.to());
    if (face == Routes.NO_FACE) {
      router.drop(reply, DropCause.NO_ROUTE);
    } else {
      DataPacket data =
          reply.data().passedOn(face, reply.data().token(), reply.measured(), 0, null);
      int bytes = router.context.dataBytes(data);
      TunnelledData next = new TunnelledData(reply.to(), reply.term(), data);
      router.port.send(face, next, PacketKind.DATA, bytes, data.measured());
    }
  }

  private static void take(Forwarder router, TunnelledData reply) {
    DataPacket data = reply.data();
    ElectionParticipant election = router.controlPlane().election();
    if (election == null || !election.accepts(data.provider(), reply.term())) {
      router.drop(reply, DropCause.STALE_TERM);
    } else if (router.controlPlane().answeredWithData(data.token()) instanceof PitEntry entry
        && !entry.closed
        && entry.name == data.name()) {
      answer(router, entry, reply);
    } else {
      router.drop(reply, DropCause.UNSOLICITED);
    }
  }

  private static void answer(Forwarder router, PitEntry entry, TunnelledData reply) {
    DataPacket data = reply.data();
    InterestKey key = entry.lead.key();
    RealData real = data.real();
    if (key != null && (real == null || !real.answers(key))) {
      // The leader knows only the number, which another real name or a stale copy may have.
      router.drop(reply, DropCause.UNSOLICITED);
      entry.forward();
      return;
    }
    DataPacket answer =
        new DataPacket(
            entry.hint,
            entry.name,
            data.provider(),
            data.hops(),
            0,
            entry.hops() + data.hops(),
            entry.storesPassed() + router.stores(),
            data.measured(),
            entry.header);
    router.satisfy(
        entry, key == null || real == null ? answer : answer.withReal(real.answering(key)));
  }
}
