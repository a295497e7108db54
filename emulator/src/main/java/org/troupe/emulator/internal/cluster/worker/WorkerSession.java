package org.troupe.emulator.internal.cluster.worker;

import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.runtime.ActorFailure;
import org.troupe.emulator.internal.cluster.protocol.ClusterMessage;
import org.troupe.emulator.internal.cluster.protocol.ClusterPeer;
import org.troupe.emulator.internal.cluster.protocol.CodeVersion;
import org.troupe.emulator.internal.cluster.protocol.InboxItem;
import org.troupe.emulator.internal.cluster.protocol.Job;
import org.troupe.emulator.internal.cluster.protocol.NodeAssignment;
import org.troupe.emulator.internal.cluster.protocol.OrderResult;
import org.troupe.emulator.internal.cluster.protocol.WorkOrder;
import org.troupe.emulator.internal.cluster.transport.BlockingCalls;
import org.troupe.emulator.internal.cluster.transport.Channel;
import org.troupe.emulator.internal.cluster.transport.ClusterMessenger;
import org.troupe.emulator.internal.experiment.LocalExecutor;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.plan.Planner;
import org.troupe.emulator.internal.plan.Registry;
import org.troupe.emulator.internal.run.Emulation;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.emulator.internal.run.driver.RunControl;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.common.SetupCache;

/** A worker's service to one coordinator, from its greeting until either is gone. */
final class WorkerSession implements AutoCloseable {
  private final ClusterMessenger post;
  private final ClusterPeer coordinator;
  private final int threads;
  private final Planner planner;
  private final InputCopies inputs = new InputCopies();
  private final RunControl control = new RunControl();
  private final ExecutorService runners;
  private final ExecutorService shareDriver =
      Executors.newSingleThreadExecutor(task -> BlockingCalls.daemon("troupe-share", task));

  /** Only the share's driver uses it. */
  private @Nullable WorkerEngine share;

  WorkerSession(ClusterMessenger post, ClusterPeer coordinator, Registry registry, int threads) {
    this.post = post;
    this.coordinator = coordinator;
    this.threads = threads;
    planner = new Planner(registry, new SetupCache());
    runners =
        Executors.newFixedThreadPool(threads, task -> BlockingCalls.daemon("troupe-sweep", task));
  }

  /** Returns whether the coordinator said goodbye. If it refuses, that is bad input. */
  boolean serve(CodeVersion build, Consumer<String> notes) throws InterruptedException {
    post.send(coordinator, Channel.ORDERS, new ClusterMessage.Hello(build, threads));
    while (true) {
      InboxItem mail = post.take(Channel.ORDERS);
      if (!mail.peer().equals(coordinator) && !mail.peer().equals(post.self())) {
        continue;
      }
      if (!(mail instanceof InboxItem.Received received)) {
        return false;
      } else if (received.letter() instanceof ClusterMessage.Refusal refusal) {
        throw new BadInputException("refused by " + coordinator + ": " + refusal.reason());
      } else if (received.letter() instanceof ClusterMessage.Welcome) {
        notes.accept("joined " + coordinator + " as " + post.self());
      } else if (received.letter() instanceof ClusterMessage.FilePart part) {
        inputs.append(part);
      } else if (received.letter() instanceof ClusterMessage.Call call) {
        (call.order() instanceof WorkOrder.Run ? runners : shareDriver).execute(() -> answer(call));
      } else if (received.letter() instanceof ClusterMessage.Goodbye goodbye) {
        post.send(coordinator, Channel.ORDERS, goodbye);
        return true;
      }
    }
  }

  private void answer(ClusterMessage.Call call) {
    try {
      try {
        reply(call, obey(call.order()));
      } catch (RuntimeException | Error e) {
        reply(call, new OrderResult.Failed(describe(e), e instanceof BadInputException));
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      // The coordinator must not wait for ever for a worker that cannot even say what went wrong.
      post.lose(post.self());
    }
  }

  private void reply(ClusterMessage.Call call, OrderResult outcome) throws InterruptedException {
    post.send(coordinator, Channel.ORDERS, new ClusterMessage.Reply(call.id(), outcome));
  }

  private static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      return "out of memory with a heap of %s MB; raise the worker's with JAVA_OPTS=-Xmx..."
          .formatted(Runtime.getRuntime().maxMemory() >> 20);
    }
    return failure instanceof ActorFailure
        ? String.valueOf(failure.getMessage())
        : LocalExecutor.describe(failure);
  }

  private OrderResult obey(WorkOrder order) {
    if (order instanceof WorkOrder.Run run) {
      RunOptions options = RunOptions.onThreads(1).with(control);
      String replay = run.replay();
      return new OrderResult.Finished(
          Emulation.run(plan(run.job()), replay == null ? options : options.checked(replay)));
    } else if (order instanceof WorkOrder.Open open) {
      Plan plan = plan(open.job()).withTracing(open.traced());
      share = WorkerEngine.open(plan, open.division(), post, threads);
      return new OrderResult.Opened(NodeAssignment.checksum(plan));
    }
    return obey(order, Objects.requireNonNull(share));
  }

  private static OrderResult obey(WorkOrder order, WorkerEngine share) {
    if (order instanceof WorkOrder.Advance advance) {
      return new OrderResult.Advanced(
          share.advance(advance.until()), share.engine().takeObservations());
    } else if (order instanceof WorkOrder.Apply apply) {
      share.apply(apply.changes());
      return new OrderResult.Applied(share.engine().takeObservations());
    } else if (order instanceof WorkOrder.Read read) {
      return new OrderResult.Counted(share.engine().read(read.full()));
    } else if (order instanceof WorkOrder.TellUsage) {
      return new OrderResult.Used(share.engine().usage());
    } else if (order instanceof WorkOrder.StartAt start && share instanceof WallWorkerEngine wall) {
      wall.engine().startAt(start.nanoTime());
    }
    return new OrderResult.Time(System.nanoTime());
  }

  private Plan plan(Job job) {
    return planner.plan(job.open(inputs.folder(), inputs::path));
  }

  /** It may be called twice, and from a shutdown hook. */
  @Override
  public synchronized void close() {
    // Silence comes first: what is stopped here must not be reported as a run's end.
    post.lose(post.self());
    control.stop();
    runners.shutdown();
    if (!shareDriver.isShutdown()) {
      shareDriver.execute(this::closeShare);
      shareDriver.shutdown();
    }
    inputs.close();
  }

  private void closeShare() {
    if (share != null) {
      share.close();
    }
  }
}
