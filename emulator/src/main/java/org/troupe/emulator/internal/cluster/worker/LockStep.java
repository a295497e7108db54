package org.troupe.emulator.internal.cluster.worker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.troupe.actors.internal.packet.Event;
import org.troupe.emulator.internal.cluster.protocol.ClusterMessage;
import org.troupe.emulator.internal.cluster.protocol.ClusterMessage.Window;
import org.troupe.emulator.internal.cluster.protocol.ClusterPeer;
import org.troupe.emulator.internal.cluster.protocol.InboxItem;
import org.troupe.emulator.internal.cluster.protocol.NodeAssignment;
import org.troupe.emulator.internal.cluster.protocol.PacketBatch;
import org.troupe.emulator.internal.cluster.transport.BlockingCalls;
import org.troupe.emulator.internal.cluster.transport.Channel;
import org.troupe.emulator.internal.cluster.transport.ClusterMessenger;
import org.troupe.emulator.internal.engine.queue.EventList;
import org.troupe.emulator.internal.engine.virtual.RemotePartitions;
import org.troupe.emulator.internal.failure.RunFailure;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * Keeps a worker's virtual clock in step with the others'.
 *
 * <p>All workers know the requests, and when each worker's next event is due. So they agree on who
 * had work in a window, and only those report on it. A worker that is busy alone runs on without
 * waiting, and sends its reports together when it first needs one of somebody else's. A quiet run
 * thus costs a message each time that work moves between workers, not a round trip for each window.
 */
final class LockStep implements RemotePartitions {
  /** What is kept of one worker. */
  private static final class Other {
    final ClusterPeer peer;
    final EventList<Event> packets = new EventList<>();
    final List<Window> unsent = new ArrayList<>();
    final Queue<Window> unread = new ArrayDeque<>();

    Other(ClusterPeer peer) {
      this.peer = peer;
    }
  }

  private final ClusterMessenger messenger;
  private final NodeAssignment assignment;
  private final int self;
  private final List<Other> workers;

  /** By worker: no event of its own is due sooner. */
  private final long[] next;

  private final boolean[] busy;
  private final long[] firstArrival;

  LockStep(ClusterMessenger messenger, NodeAssignment assignment) {
    this.messenger = messenger;
    this.assignment = assignment;
    self = assignment.workers().indexOf(messenger.self());
    workers = assignment.workers().stream().map(Other::new).toList();
    next = new long[workers.size()];
    busy = new boolean[workers.size()];
    firstArrival = new long[workers.size()];
    Arrays.fill(next, Nanos.NEVER);
  }

  @Override
  public boolean isLocal(int partition) {
    return assignment.workerOfPartition(partition) == self;
  }

  @Override
  public void requestFor(int partition) {
    busy[assignment.workerOfPartition(partition)] = true;
  }

  @Override
  public void expectChanges() {
    Arrays.fill(busy, true);
  }

  @Override
  public long exchange(
      long now, long nextTime, EventList<Event> outgoing, EventList<Event> incoming) {
    for (int worker = 0; worker < next.length; worker++) {
      busy[worker] |= next[worker] < now;
    }
    Arrays.fill(firstArrival, Nanos.NEVER);
    if (busy[self]) {
      note(self, report(now, nextTime, outgoing));
    } else if (!outgoing.isEmpty() || nextTime < next[self]) {
      throw outOfStep(self, now);
    }
    for (int worker = 0; worker < next.length; worker++) {
      if (busy[worker] && worker != self) {
        Window window = await(worker, now);
        note(worker, window.next());
        if (window.packets() != null) {
          window.packets().addTo(incoming);
        }
      }
    }
    Arrays.fill(busy, false);
    long earliest = Nanos.NEVER;
    for (int worker = 0; worker < next.length; worker++) {
      next[worker] = Math.min(next[worker], firstArrival[worker]);
      earliest = Math.min(earliest, next[worker]);
    }
    return earliest;
  }

  private long[] report(long now, long nextTime, EventList<Event> outgoing) {
    long[] times = new long[next.length];
    Arrays.fill(times, Nanos.NEVER);
    times[self] = nextTime;
    while (!outgoing.isEmpty()) {
      int worker = assignment.workerOfNode(outgoing.firstTarget());
      times[worker] = Math.min(times[worker], outgoing.firstTime());
      outgoing.moveFirstTo(workers.get(worker).packets);
    }
    for (int worker = 0; worker < next.length; worker++) {
      Other other = workers.get(worker);
      if (worker != self) {
        other.unsent.add(
            new Window(
                now, times, other.packets.isEmpty() ? null : PacketBatch.drain(other.packets)));
      }
    }
    return times;
  }

  private void note(int reporter, long[] times) {
    next[reporter] = times[reporter];
    for (int worker = 0; worker < times.length; worker++) {
      firstArrival[worker] = Math.min(firstArrival[worker], times[worker]);
    }
  }

  private Window await(int worker, long now) {
    Queue<Window> unread = workers.get(worker).unread;
    if (unread.isEmpty() || busy[self]) {
      flush();
    }
    while (unread.isEmpty()) {
      InboxItem item = BlockingCalls.get(() -> messenger.take(Channel.LINKS));
      if (assignment.messageOf(item) instanceof ClusterMessage.Windows report) {
        workers.get(assignment.workers().indexOf(item.peer())).unread.addAll(report.windows());
      }
    }
    Window window = unread.remove();
    if (window.end() != now) {
      throw outOfStep(worker, now);
    }
    return window;
  }

  @Override
  public void flush() {
    for (Other other : workers) {
      if (!other.unsent.isEmpty()) {
        BlockingCalls.run(
            () ->
                messenger.send(
                    other.peer, Channel.LINKS, new ClusterMessage.Windows(other.unsent)));
        other.unsent.clear();
      }
    }
  }

  private RunFailure outOfStep(int worker, long now) {
    return new RunFailure(
        "worker %s fell out of step at %s s; do all machines run the same Java?"
            .formatted(workers.get(worker).peer, Nanos.toSeconds(now)),
        null);
  }
}
