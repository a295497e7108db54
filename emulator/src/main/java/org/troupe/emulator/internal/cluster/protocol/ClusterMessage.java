package org.troupe.emulator.internal.cluster.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that one JVM of a cluster says to another. */
public sealed interface ClusterMessage {
  /** A worker's first word. All versions must agree on its form, and on that of a refusal. */
  record Hello(CodeVersion build, int threads) implements ClusterMessage {}

  record Refusal(String reason) implements ClusterMessage {}

  record Welcome() implements ClusterMessage {}

  /** From the coordinator: the command has ended. The worker answers in kind. */
  record Goodbye() implements ClusterMessage {}

  /** The next bytes of an input file. */
  record FilePart(PortableScenario.Input file, byte[] bytes) implements ClusterMessage {}

  record Call(long id, WorkOrder order) implements ClusterMessage {}

  record Reply(long id, OrderResult outcome) implements ClusterMessage {}

  /** The windows in which a worker had something to do, since it last wrote. */
  record Windows(List<Window> windows) implements ClusterMessage {}

  /**
   * One worker's part in one window.
   *
   * @param next by worker: the sender's next event, and the first packet that it sent each other
   * @param packets those for the receiver
   */
  record Window(long end, long[] next, @Nullable PacketBatch packets) {}

  /** Packets on their way to another worker, under the wall clock. */
  record Packets(PacketBatch batch, int stepsEnded) implements ClusterMessage {}
}
