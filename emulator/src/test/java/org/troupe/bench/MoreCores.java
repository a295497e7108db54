package org.troupe.bench;

import java.util.Locale;
import org.troupe.emulator.internal.engine.virtual.PartitionThreads;
import org.troupe.emulator.internal.engine.virtual.Partitioner;
import org.troupe.emulator.internal.engine.virtual.Partitioning;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * What an estimate for more cores rests on: the cost of a barrier, and how the large map splits.
 */
final class MoreCores {
  private static final int ROUNDS = 20_000;
  private static final long TASK_NANOS = 20_000;

  private MoreCores() {}

  static void print() {
    System.out.printf(
        Locale.ROOT,
        "%nA barrier between two threads: %.2f microseconds%n%n",
        barrierNanos() / 1000);
    System.out.println(
        "| Partitions of 10,000 routers | Window, ms | Heaviest against the mean | Links cut |\n"
            + "|---|---|---|---|");
    Plan plan = Runs.plan("strategy = lce, topology { routers = 10000, sources = 16 }");
    for (int partitions = 2; partitions <= 32; partitions *= 2) {
      Partitioning split = Partitioner.split(plan, partitions);
      long cut =
          plan.network().links().stream()
              .filter(link -> split.partitionOf()[link.a()] != split.partitionOf()[link.b()])
              .count();
      System.out.printf(
          Locale.ROOT,
          "| %d | %.2f | %.2f | %d |%n",
          split.partitions(),
          Nanos.toMillis(split.lookahead()),
          split.balance(),
          cut);
    }
  }

  /**
   * What a round takes beyond its tasks, which last long enough for each thread to take its own.
   */
  private static double barrierNanos() {
    try (PartitionThreads threads = new PartitionThreads(2, partition -> spin())) {
      long started = System.nanoTime();
      for (int round = 0; round < ROUNDS; round++) {
        threads.runRound();
      }
      return (double) (System.nanoTime() - started) / ROUNDS - TASK_NANOS;
    }
  }

  private static void spin() {
    long end = System.nanoTime() + TASK_NANOS;
    while (System.nanoTime() < end) {
      Thread.onSpinWait();
    }
  }
}
