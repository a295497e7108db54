package org.troupe.actors.internal.forwarding;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.troupe.actors.internal.packet.ControlPacket;
import org.troupe.actors.internal.packet.DataPacket;
import org.troupe.actors.internal.packet.ForwardingHint;
import org.troupe.actors.internal.packet.TunnelledData;
import org.troupe.actors.internal.routing.Routes;
import org.troupe.api.ReturnAddress;
import org.troupe.monitoring.internal.counters.DropCause;
import org.troupe.monitoring.internal.counters.PacketKind;

/** Carries Data along the routes to a {@link ReturnAddress}, and splits it where they part. */
final class AddressedData {
  private AddressedData() {}

  /** Data has come over a link. */
  static void receive(Forwarder router, DataPacket data, ReturnAddress address) {
    router.setMeasured(data.measured());
    if (address.router() != router.id || !deliver(router, data)) {
      router.onTransit(data);
    }
    sendOn(router, data.passedOn(-1, 0, data.measured(), router.stores(), address), address);
  }

  /** Data starts here, for an Interest that left no trail. Its hops count the next link already. */
  static void start(Forwarder router, DataPacket data, ReturnAddress address) {
    if (address.router() == router.id) {
      // The Interest came back through its own router. That entry ends once this one has.
      DataPacket here = data.readdressed(-1, data.hops() - 1, address);
      router.after(0, () -> deliver(router, here));
    }
    sendOn(router, data, address);
  }

  private static boolean deliver(Forwarder router, DataPacket data) {
    PitEntry entry = router.findLive(data.name(), ForwardingHint.DIRECT, data.key());
    if (entry != null) {
      router.satisfy(entry, data.readdressed(-1, data.hops(), null));
    }
    return entry != null;
  }

  private static void sendOn(Forwarder router, DataPacket data, ReturnAddress address) {
    Map<Integer, ReturnAddress> byFace = new TreeMap<>();
    if (address.router() != router.id && address.router() != ReturnAddress.NOBODY) {
      byFace.put(
          router.faceTowards(address.router()), new ReturnAddress(address.router(), List.of()));
    }
    for (int copy : address.copies()) {
      if (router.requireRouter(copy) != router.id) {
        int face = router.faceTowards(copy);
        ReturnAddress branch = new ReturnAddress(ReturnAddress.NOBODY, List.of());
        byFace.put(face, byFace.getOrDefault(face, branch).withCopyTo(copy));
      }
    }
    byFace.forEach(
        (face, branch) -> send(router, face, data.readdressed(face, data.hops(), branch), branch));
  }

  private static void send(Forwarder router, int face, DataPacket data, ReturnAddress branch) {
    TunnelledData packet = new TunnelledData(branch.router(), ControlPacket.NO_TERM, data);
    if (face == Routes.NO_FACE) {
      router.drop(packet, DropCause.NO_ROUTE);
    } else {
      int bytes = router.context.dataBytes(data);
      router.port.send(face, packet, PacketKind.DATA, bytes, data.measured());
    }
  }
}
