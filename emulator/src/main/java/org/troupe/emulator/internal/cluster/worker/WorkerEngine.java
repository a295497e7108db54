package org.troupe.emulator.internal.cluster.worker;

import java.util.List;
import org.troupe.emulator.internal.cluster.protocol.NodeAssignment;
import org.troupe.emulator.internal.cluster.transport.ClusterMessenger;
import org.troupe.emulator.internal.engine.common.Engine;
import org.troupe.emulator.internal.engine.common.NetworkChange;
import org.troupe.emulator.internal.plan.Plan;

/** A worker's part of one run. On return from each call, no packet is between two workers. */
public sealed interface WorkerEngine extends AutoCloseable
    permits VirtualWorkerEngine, WallWorkerEngine {
  static WorkerEngine open(Plan plan, NodeAssignment division, ClusterMessenger post, int threads) {
    return plan.scenario().wallClock()
        ? new WallWorkerEngine(plan, division, post, threads)
        : new VirtualWorkerEngine(plan, division, post);
  }

  Engine engine();

  Engine.Progress advance(long until);

  void apply(List<NetworkChange> changes);

  @Override
  void close();
}
