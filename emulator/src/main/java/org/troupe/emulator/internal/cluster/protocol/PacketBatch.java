package org.troupe.emulator.internal.cluster.protocol;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.troupe.actors.internal.packet.Event;

/**
 * Packets that cross from one worker to another.
 *
 * @param numbers for each packet, its arrival, its order among equal times (under the wall clock,
 *     its sender), and its node
 */
public record PacketBatch(long[] numbers, List<Event> packets) {
  private static final int STRIDE = 3;

  /** Takes packets one by one. */
  @FunctionalInterface
  public interface Sink {
    void add(long arrival, long order, int node, Event packet);
  }

  /** Collects packets, for one batch after another. */
  public static final class Builder implements Sink {
    private final LongArrayList numbers = new LongArrayList();
    private List<Event> packets = new ArrayList<>();

    @Override
    public void add(long arrival, long order, int node, Event packet) {
      numbers.add(arrival);
      numbers.add(order);
      numbers.add(node);
      packets.add(packet);
    }

    public int size() {
      return packets.size();
    }

    public PacketBatch take() {
      PacketBatch batch = new PacketBatch(numbers.toLongArray(), packets);
      numbers.clear();
      packets = new ArrayList<>();
      return batch;
    }
  }

  public void addTo(Sink sink) {
    for (int index = 0; index < packets.size(); index++) {
      int at = STRIDE * index;
      sink.add(numbers[at], numbers[at + 1], (int) numbers[at + 2], packets.get(index));
    }
  }
}
