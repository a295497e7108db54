package org.troupe.emulator.internal.cluster.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.emulator.internal.cluster.protocol.ClusterMessage;
import org.troupe.emulator.internal.cluster.protocol.ClusterPeer;
import org.troupe.emulator.internal.cluster.protocol.NodeAssignment;
import org.troupe.emulator.internal.cluster.protocol.PacketBatch;
import org.troupe.emulator.internal.cluster.transport.BlockingCalls;
import org.troupe.emulator.internal.cluster.transport.Channel;
import org.troupe.emulator.internal.cluster.transport.ClusterMessenger;
import org.troupe.emulator.internal.engine.common.ActorFactory;
import org.troupe.emulator.internal.engine.common.Engine;
import org.troupe.emulator.internal.engine.common.NetworkChange;
import org.troupe.emulator.internal.engine.queue.EventList;
import org.troupe.emulator.internal.engine.wall.RemoteNodes;
import org.troupe.emulator.internal.engine.wall.WallEngine;
import org.troupe.emulator.internal.experiment.LocalExecutor;
import org.troupe.emulator.internal.failure.RunFailure;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * A worker's nodes under the wall clock. A packet leaves for another worker as it is sent, so the
 * real network's delay hides within the link's. Each short step ends when all workers have all of
 * its packets, so one that stalls holds the others back and causes no false time-out.
 */
final class WallWorkerEngine implements Engine, RemoteNodes {
  /** Without a packet, it marks the end of a step. */
  private record Outgoing(long arrival, int from, int to, @Nullable Event packet) {}

  private final NodeAssignment assignment;
  private final ClusterMessenger messenger;
  private final int self;
  private final WallEngine engine;
  private final List<Thread> threads = new ArrayList<>();
  private final List<BlockingQueue<Outgoing>> outboxes = new ArrayList<>();
  private final Semaphore stepsEnded = new Semaphore(0);
  private volatile @Nullable RunFailure failure;
  private boolean feeding = true;

  WallWorkerEngine(
      Plan plan, NodeAssignment assignment, ClusterMessenger messenger, int mostThreads) {
    this.assignment = assignment;
    this.messenger = messenger;
    self = assignment.workers().indexOf(messenger.self());
    for (ClusterPeer worker : assignment.workers()) {
      BlockingQueue<Outgoing> outbox = new LinkedBlockingQueue<>();
      outboxes.add(outbox);
      if (!worker.equals(messenger.self())) {
        threads.add(looping(() -> forward(outbox, worker)));
      }
    }
    engine = new WallEngine(new ActorFactory(plan), Math.max(1, mostThreads - 1), this);
    threads.add(looping(this::receive));
    threads.forEach(Thread::start);
  }

  private Thread looping(BlockingCalls.ForEnd task) {
    return BlockingCalls.daemon(
        "troupe-links",
        () -> {
          try {
            while (failure == null) {
              task.run();
            }
          } catch (InterruptedException | RuntimeException | Error e) {
            failure = new RunFailure(LocalExecutor.describe(e), null);
            stepsEnded.release(outboxes.size());
          }
        });
  }

  @Override
  public boolean isLocal(int node) {
    return assignment.workerOfNode(node) == self;
  }

  @Override
  public void send(long arrival, int from, int to, Event packet) {
    outboxes.get(assignment.workerOfNode(to)).add(new Outgoing(arrival, from, to, packet));
  }

  /** Sends all that has gathered while the last message was sent. */
  private void forward(BlockingQueue<Outgoing> outbox, ClusterPeer worker)
      throws InterruptedException {
    List<Outgoing> gathered = new ArrayList<>(List.of(outbox.take()));
    outbox.drainTo(gathered);
    EventList<Event> batch = new EventList<>();
    int ends = 0;
    for (Outgoing next : gathered) {
      Event packet = next.packet();
      if (packet == null) {
        ends++;
      } else {
        batch.add(next.arrival(), next.from(), next.to(), packet);
      }
    }
    messenger.send(
        worker, Channel.LINKS, new ClusterMessage.Packets(PacketBatch.drain(batch), ends));
  }

  private void receive() throws InterruptedException {
    if (assignment.messageOf(messenger.take(Channel.LINKS))
        instanceof ClusterMessage.Packets message) {
      EventList<Event> batch = new EventList<>();
      message.batch().addTo(batch);
      while (!batch.isEmpty()) {
        engine.receive(
            batch.firstTime(), (int) batch.firstOrder(), batch.firstTarget(), batch.removeFirst());
      }
      stepsEnded.release(message.stepsEnded());
    }
  }

  void startAt(long nanoTime) {
    engine.startAt(nanoTime);
  }

  @Override
  public List<Observation> takeObservations() {
    return engine.takeObservations();
  }

  @Override
  public Reading read(boolean full) {
    return engine.read(full);
  }

  @Override
  public Usage usage() {
    return engine.usage();
  }

  /** All workers stop at the same time: {@code until}, or just after the last request. */
  @Override
  public Progress advance(long until) {
    Progress progress;
    boolean wasFeeding = feeding;
    do {
      progress = engine.advance(until);
      feeding = progress.lastRequestAt() == Nanos.NEVER;
    } while (progress.now() < until && feeding == wasFeeding && failure == null);
    endStep();
    return progress;
  }

  @Override
  public void apply(List<NetworkChange> changes) {
    engine.apply(changes);
    endStep();
  }

  private void endStep() {
    for (int worker = 0; worker < outboxes.size(); worker++) {
      if (worker != self) {
        outboxes.get(worker).add(new Outgoing(0, 0, 0, null));
      }
    }
    BlockingCalls.run(() -> stepsEnded.acquire(outboxes.size() - 1));
    RunFailure cause = failure;
    if (cause != null) {
      throw cause;
    }
    // This enters what has just come in, so that it counts as in flight.
    engine.apply(List.of());
  }

  @Override
  public void close() {
    threads.forEach(Thread::interrupt);
    engine.close();
  }
}
