package org.troupe.emulator.internal.cluster.worker;

import java.util.List;
import org.troupe.emulator.internal.cluster.protocol.NodeAssignment;
import org.troupe.emulator.internal.cluster.transport.ClusterMessenger;
import org.troupe.emulator.internal.engine.common.ActorFactory;
import org.troupe.emulator.internal.engine.common.Engine;
import org.troupe.emulator.internal.engine.common.NetworkChange;
import org.troupe.emulator.internal.engine.common.PekkoSpawner;
import org.troupe.emulator.internal.engine.virtual.ThreadPlan;
import org.troupe.emulator.internal.engine.virtual.VirtualEngine;
import org.troupe.emulator.internal.plan.Plan;

/** A worker's partitions under the virtual clock. */
final class VirtualWorkerEngine implements WorkerEngine {
  private final LockStep lockStep;
  private final VirtualEngine engine;

  VirtualWorkerEngine(Plan plan, NodeAssignment division, ClusterMessenger post) {
    lockStep = new LockStep(post, division);
    ThreadPlan threadPlan = new ThreadPlan(division.split(), ThreadPlan.EVENTS_THAT_PAY);
    engine =
        new VirtualEngine(
            new ActorFactory(plan), threadPlan, PekkoSpawner.ON_CALLING_THREAD, lockStep);
  }

  @Override
  public Engine engine() {
    return engine;
  }

  @Override
  public Engine.Progress advance(long until) {
    Engine.Progress progress = engine.advance(until);
    lockStep.flush();
    return progress;
  }

  @Override
  public void apply(List<NetworkChange> changes) {
    lockStep.expectChanges();
    engine.apply(changes);
    lockStep.flush();
  }

  @Override
  public void close() {
    engine.close();
  }
}
