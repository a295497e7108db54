package org.troupe.emulator.internal.cluster.coordinator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.cluster.protocol.ClusterMessage;
import org.troupe.emulator.internal.cluster.protocol.ClusterPeer;
import org.troupe.emulator.internal.cluster.protocol.CodeVersion;
import org.troupe.emulator.internal.cluster.protocol.InboxItem;
import org.troupe.emulator.internal.cluster.transport.BlockingCalls;
import org.troupe.emulator.internal.cluster.transport.Channel;
import org.troupe.emulator.internal.cluster.transport.ClusterMembership;
import org.troupe.emulator.internal.cluster.transport.ClusterMessenger;
import org.troupe.emulator.internal.cluster.transport.ClusterSettings;
import org.troupe.emulator.internal.cluster.transport.MessageCodec;
import org.troupe.emulator.internal.experiment.RunExecutor;
import org.troupe.emulator.internal.failure.RunFailure;
import org.troupe.emulator.internal.plan.Registry;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.monitoring.internal.format.Numbers;

/** Founds a cluster for one command, admits its workers, and knows which of them are left. */
public final class Coordinator implements AutoCloseable {
  private static final Duration GOODBYE_TIMEOUT = Duration.ofSeconds(10);

  private final ClusterMembership membership;
  private final ClusterMessenger messenger;
  private final CodeVersion build;
  private final int wanted;
  private final Consumer<String> notes;
  private final Map<ClusterPeer, RemoteWorker> workers = new LinkedHashMap<>();
  private final Set<ClusterPeer> answered = new HashSet<>();
  private Runnable onChange = () -> {};
  private @Nullable String failure;
  private boolean closing;

  /**
   * Starts to listen.
   *
   * @param wanted how many workers to wait for
   * @param notes is told who comes and goes, from any thread
   */
  public Coordinator(ClusterSettings settings, int wanted, Consumer<String> notes) {
    this.wanted = wanted;
    this.notes = notes;
    Registry registry = settings.registry();
    build = CodeVersion.of(settings.version(), registry);
    membership =
        new ClusterMembership(
            settings.coordinator(),
            settings.security(),
            new MessageCodec(registry.schemes().values()));
    messenger = membership.messenger();
    membership.found();
    BlockingCalls.daemon("troupe-coordinator", this::readInbox).start();
    notes.accept("waiting for %s on %s".formatted(Numbers.counted(wanted, "worker"), address()));
  }

  /** Where it listens, as {@code HOST:PORT}. */
  public String address() {
    return messenger.self().address();
  }

  private void readInbox() {
    try {
      for (InboxItem item = messenger.take(Channel.ORDERS);
          !item.peer().equals(messenger.self());
          item = messenger.take(Channel.ORDERS)) {
        read(item);
      }
      fail("the coordinator was cut off from its cluster");
    } catch (InterruptedException | RuntimeException | Error e) {
      fail("the coordinator can no longer hear its workers: " + e);
    }
  }

  private synchronized void read(InboxItem item) throws InterruptedException {
    ClusterPeer peer = item.peer();
    RemoteWorker worker = workers.get(peer);
    ClusterMessage message =
        item instanceof InboxItem.Received received ? received.message() : null;
    if (worker == null) {
      if (!(item instanceof InboxItem.Lost) && !closing && answered.add(peer)) {
        answer(peer, message);
      }
    } else if (message instanceof ClusterMessage.Reply reply) {
      worker.settle(reply.id(), reply.outcome());
    } else {
      if (item instanceof InboxItem.Unreadable unreadable) {
        notes.accept("cannot read a message of worker " + peer + ": " + unreadable.cause());
      }
      drop(worker);
    }
  }

  private void answer(ClusterPeer peer, @Nullable ClusterMessage first)
      throws InterruptedException {
    if (!(first instanceof ClusterMessage.Hello hello)) {
      refuse(peer, "the worker runs another version than the coordinator's " + build.version());
      return;
    }
    Optional<String> objection = build.objectionTo(hello.build());
    if (objection.isPresent()) {
      refuse(peer, objection.get());
      return;
    }
    RemoteWorker worker = new RemoteWorker(messenger, peer, hello.threads());
    worker.tell(new ClusterMessage.Welcome());
    workers.put(peer, worker);
    notes.accept(
        "worker %s joined with %s".formatted(peer, Numbers.counted(hello.threads(), "thread")));
    changed();
  }

  /** The first message on a channel never waits for its receiver. */
  private void refuse(ClusterPeer peer, String reason) throws InterruptedException {
    notes.accept("refused worker " + peer + ": " + reason);
    messenger.send(peer, Channel.ORDERS, new ClusterMessage.Refusal(reason));
  }

  private void drop(RemoteWorker worker) {
    workers.remove(worker.peer());
    if (!closing) {
      String left = workers.isEmpty() ? "none is left" : workers.size() + " left";
      notes.accept("worker " + worker.peer() + " was lost; " + left);
    }
    worker.lose();
    changed();
  }

  private synchronized void fail(String cause) {
    failure = cause;
    workers.values().forEach(RemoteWorker::lose);
    workers.clear();
    changed();
  }

  private void changed() {
    notifyAll();
    onChange.run();
  }

  /** Has this run, from any thread, whenever a worker comes or goes. It must not block. */
  synchronized void onChange(Runnable listener) {
    onChange = listener;
  }

  /** Those present, oldest first. It throws if no more can ever come. */
  synchronized List<RemoteWorker> workers() {
    if (failure != null) {
      throw new RunFailure(failure, null);
    }
    return new ArrayList<>(workers.values());
  }

  /** Returns once the wanted number of workers has joined. */
  public synchronized void awaitWorkers() throws InterruptedException {
    while (workers().size() < wanted) {
      wait();
    }
  }

  /** Waits for the workers, and returns options that spread one run over them. */
  public synchronized RunOptions spread(RunOptions options) throws InterruptedException {
    awaitWorkers();
    List<RemoteWorker> chosen = workers().subList(0, wanted);
    return new RunOptions(
        chosen.stream().mapToInt(RemoteWorker::threads).sum(),
        options.replay(),
        options.listeners(),
        options.control(),
        plan -> ClusterEngine.open(plan, chosen, notes));
  }

  /**
   * Hands a sweep's runs to all workers, present and future.
   *
   * @param replay if runs are to be checked, the command that makes each again
   */
  public RunExecutor executor(@Nullable Function<RunExecutor.Job, String> replay) {
    return new ClusterExecutor(this, replay);
  }

  @Override
  public void close() {
    try {
      BlockingCalls.run(this::dismissWorkers);
    } finally {
      membership.close();
    }
  }

  private synchronized void dismissWorkers() throws InterruptedException {
    closing = true;
    workers.values().forEach(worker -> worker.tell(new ClusterMessage.Goodbye()));
    long deadline = System.nanoTime() + GOODBYE_TIMEOUT.toNanos();
    while (!workers.isEmpty() && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }
}
