package org.troupe.emulator.internal.engine.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.troupe.scenarios.internal.common.Nanos;

class EventQueueTest {
  /** Any number; or, as in a run, one of a few senders above its count. */
  private static long order(SplittableRandom random, long seed, int step) {
    return seed % 2 == 0 ? random.nextLong() : (long) random.nextInt(700) << 40 | step;
  }

  @Property(tries = 60, seed = "1")
  void givesEventsByTimeThenOrder(@ForAll long seed, @ForAll @IntRange(max = 36) int spreadBits) {
    SplittableRandom random = new SplittableRandom(seed);
    EventQueue<String> queue = new EventQueue<>();
    PriorityQueue<EventQueue.Entry<String>> model =
        new PriorityQueue<>(
            Comparator.<EventQueue.Entry<String>>comparingLong(EventQueue.Entry::time)
                .thenComparingLong(EventQueue.Entry::order));
    long now = 0;
    for (int step = 0; step < 12_000 || !model.isEmpty(); step++) {
      boolean filling = step / 3000 % 2 == 0;
      if (step < 12_000 && (model.isEmpty() || random.nextInt(10) < (filling ? 8 : 2))) {
        long time = now + random.nextLong(1L << random.nextInt(spreadBits + 1));
        var entry =
            new EventQueue.Entry<>(time, order(random, seed, step), step - 1, "event " + step);
        model.add(entry);
        queue.add(entry.time(), entry.order(), entry.target(), entry.message());
      } else {
        var first =
            new EventQueue.Entry<>(
                queue.firstTime(), queue.firstOrder(), queue.firstTarget(), queue.removeFirst());
        assertThat(first).isEqualTo(model.remove());
        now = first.time();
      }
      if (step == 2999) {
        assertThat(queue.entries()).hasSameSizeAs(model);
        assertThat(queue.messages().count()).isEqualTo(model.size());
      }
    }
    assertThat(queue.firstTime()).isEqualTo(Nanos.NEVER);
  }
}
