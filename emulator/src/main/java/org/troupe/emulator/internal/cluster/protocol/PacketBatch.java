package org.troupe.emulator.internal.cluster.protocol;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.troupe.actors.internal.packet.Event;
import org.troupe.emulator.internal.engine.queue.EventList;

/**
 * Packets that cross from one worker to another.
 *
 * @param numbers for each packet, its arrival, its order among equal times (under the wall clock,
 *     its sender), and its node
 */
public record PacketBatch(long[] numbers, List<Event> packets) {
  private static final int STRIDE = 3;

  /** Empties a list into a batch. */
  public static PacketBatch drain(EventList<Event> list) {
    LongArrayList numbers = new LongArrayList();
    List<Event> packets = new ArrayList<>();
    while (!list.isEmpty()) {
      numbers.add(list.firstTime());
      numbers.add(list.firstOrder());
      numbers.add(list.firstTarget());
      packets.add(list.removeFirst());
    }
    return new PacketBatch(numbers.toLongArray(), packets);
  }

  public void addTo(EventList<Event> list) {
    for (int index = 0; index < packets.size(); index++) {
      int at = STRIDE * index;
      list.add(numbers[at], numbers[at + 1], (int) numbers[at + 2], packets.get(index));
    }
  }
}
