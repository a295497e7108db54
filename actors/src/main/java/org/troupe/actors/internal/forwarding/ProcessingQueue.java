package org.troupe.actors.internal.forwarding;

import java.util.ArrayDeque;
import java.util.Queue;
import org.troupe.actors.internal.packet.Packet;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.protocol.ForwardingSpec;

/** The packets that wait for a router's one processor, which takes the same time for each. */
final class ProcessingQueue {
  private final Queue<Packet> packets = new ArrayDeque<>();
  private final long processing;
  private final int mostWaiting;
  private long doneAt = Nanos.NEVER;

  ProcessingQueue(ForwardingSpec spec) {
    processing = spec.processing();
    mostWaiting = spec.queue();
  }

  /** Returns false if the queue is full. The packet in hand takes no place in it. */
  boolean offer(Packet packet, long now) {
    if (packets.size() > mostWaiting) {
      return false;
    }
    if (packets.isEmpty()) {
      doneAt = now + processing;
    }
    return packets.add(packet);
  }

  /** When the packet in hand is done, or {@link Nanos#NEVER}. */
  long doneAt() {
    return doneAt;
  }

  /** The packet in hand. The processor starts on the next. */
  Packet take() {
    Packet done = packets.remove();
    doneAt = packets.isEmpty() ? Nanos.NEVER : doneAt + processing;
    return done;
  }
}
