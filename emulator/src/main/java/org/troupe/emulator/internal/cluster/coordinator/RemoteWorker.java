package org.troupe.emulator.internal.cluster.coordinator;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.troupe.emulator.internal.cluster.protocol.ClusterMessage;
import org.troupe.emulator.internal.cluster.protocol.ClusterPeer;
import org.troupe.emulator.internal.cluster.protocol.OrderResult;
import org.troupe.emulator.internal.cluster.protocol.PortableScenario;
import org.troupe.emulator.internal.cluster.protocol.WorkOrder;
import org.troupe.emulator.internal.cluster.transport.BlockingCalls;
import org.troupe.emulator.internal.cluster.transport.Channel;
import org.troupe.emulator.internal.cluster.transport.ClusterMessenger;
import org.troupe.emulator.internal.experiment.LocalExecutor;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.scenario.Scenario;

/** The coordinator's end of one worker. A slow worker holds up only its own sending thread. */
final class RemoteWorker {
  private static final int FILE_PART = 1 << 20;

  private final ClusterMessenger messenger;
  private final ClusterPeer peer;
  private final int threads;
  private final ExecutorService sender =
      Executors.newSingleThreadExecutor(task -> BlockingCalls.daemon("troupe-sender", task));
  private final Map<Long, CompletableFuture<OrderResult>> open = new HashMap<>();
  private long calls;
  private boolean lost;

  // Only the sending thread uses these two.
  private final Map<Path, PortableScenario.Input> uploaded = new HashMap<>();
  private int files;

  RemoteWorker(ClusterMessenger messenger, ClusterPeer peer, int threads) {
    this.messenger = messenger;
    this.peer = peer;
    this.threads = threads;
  }

  ClusterPeer peer() {
    return peer;
  }

  int threads() {
    return threads;
  }

  synchronized void tell(ClusterMessage message) {
    if (!lost) {
      sender.execute(() -> send(message));
    }
  }

  /**
   * The future always ends, once, and never exceptionally.
   *
   * @param order is made on the sending thread, where it may call {@link #portable}
   */
  synchronized CompletableFuture<OrderResult> ask(Supplier<WorkOrder> order) {
    if (lost) {
      return CompletableFuture.completedFuture(new OrderResult.Lost());
    }
    long id = calls++;
    CompletableFuture<OrderResult> outcome = new CompletableFuture<>();
    open.put(id, outcome);
    sender.execute(
        () -> {
          try {
            send(new ClusterMessage.Call(id, order.get()));
          } catch (RuntimeException | OutOfMemoryError e) {
            settle(
                id,
                new OrderResult.Failed(LocalExecutor.describe(e), e instanceof BadInputException));
          }
        });
    return outcome;
  }

  /** Sends those of the scenario's files that the worker lacks. */
  PortableScenario portable(Scenario scenario) {
    return PortableScenario.of(scenario, file -> uploaded.computeIfAbsent(file, this::upload));
  }

  private PortableScenario.Input upload(Path file) {
    PortableScenario.Input input =
        new PortableScenario.Input(files++, String.valueOf(file.getFileName()));
    try (InputStream in = Files.newInputStream(file)) {
      byte[] part;
      do {
        part = in.readNBytes(FILE_PART);
        send(new ClusterMessage.FilePart(input, part));
      } while (part.length == FILE_PART && !isLost());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + " to send it to a worker", e);
    }
    return input;
  }

  private void send(ClusterMessage message) {
    BlockingCalls.run(() -> messenger.send(peer, Channel.ORDERS, message));
  }

  synchronized void settle(long id, OrderResult outcome) {
    CompletableFuture<OrderResult> waiting = open.remove(id);
    if (waiting != null) {
      waiting.complete(outcome);
    }
  }

  synchronized boolean isLost() {
    return lost;
  }

  /** Whatever it says from now on is ignored. */
  synchronized void lose() {
    lost = true;
    sender.shutdown();
    List.copyOf(open.keySet()).forEach(id -> settle(id, new OrderResult.Lost()));
  }
}
