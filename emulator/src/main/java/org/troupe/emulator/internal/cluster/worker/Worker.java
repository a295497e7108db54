package org.troupe.emulator.internal.cluster.worker;

import java.net.InetAddress;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.cluster.protocol.ClusterPeer;
import org.troupe.emulator.internal.cluster.protocol.CodeVersion;
import org.troupe.emulator.internal.cluster.transport.BlockingCalls;
import org.troupe.emulator.internal.cluster.transport.ClusterMembership;
import org.troupe.emulator.internal.cluster.transport.ClusterSettings;
import org.troupe.emulator.internal.cluster.transport.Endpoint;
import org.troupe.emulator.internal.cluster.transport.MessageCodec;
import org.troupe.scenarios.BadInputException;

/** Works for the coordinator at an address. If either is lost to the other, it joins anew. */
public final class Worker {
  private static final Duration JOINING = Duration.ofSeconds(20);

  private final ClusterSettings settings;
  private final @Nullable Endpoint own;
  private final int threads;
  private final Consumer<String> notes;
  private final CodeVersion build;
  private final MessageCodec codec;

  /** Ends the present session in good order. */
  private volatile Runnable onLeave = () -> {};

  private volatile boolean leaving;

  /** Listens on {@code own}; if that is null, on a free port of the address that leads there. */
  public Worker(
      ClusterSettings settings, @Nullable Endpoint own, int threads, Consumer<String> notes) {
    this.settings = settings;
    this.own = own == null ? null : settings.security().permit(own);
    this.threads = threads;
    this.notes = notes;
    if (settings.security().permit(settings.coordinator()).port() == 0) {
      throw new BadInputException(
          "--join " + settings.coordinator() + ": give the coordinator's port");
    }
    build = CodeVersion.of(settings.version(), settings.registry());
    codec = new MessageCodec(settings.registry().schemes().values());
  }

  /** Returns when a coordinator's command has ended. */
  public void serveOneCommand() throws InterruptedException {
    Thread hook = new Thread(this::onShutdown, "troupe-leave");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      boolean ended = false;
      while (!ended) {
        notes.accept("waiting for a coordinator on " + settings.coordinator());
        InetAddress leadsThere =
            CoordinatorProbe.awaitListening(settings.coordinator(), settings.security());
        ended = serve(own == null ? new Endpoint(leadsThere, 0) : own);
        if (leaving) {
          // The JVM halts when the hook is done.
          Thread.currentThread().join();
        }
      }
    } finally {
      Runtime.getRuntime().removeShutdownHook(hook);
    }
    notes.accept("the coordinator has finished");
  }

  private void onShutdown() {
    leaving = true;
    onLeave.run();
  }

  private boolean serve(Endpoint listening) throws InterruptedException {
    try (ClusterMembership membership =
        new ClusterMembership(listening, settings.security(), codec)) {
      ClusterPeer coordinator = membership.join(settings.coordinator(), JOINING);
      if (coordinator == null) {
        notes.accept(
            "%s has not let this worker in. Do both or neither use --tls, and can it reach %s?"
                .formatted(settings.coordinator(), membership.messenger().self()));
        return false;
      }
      return serve(membership, coordinator);
    }
  }

  private boolean serve(ClusterMembership membership, ClusterPeer coordinator)
      throws InterruptedException {
    WorkerSession session =
        new WorkerSession(membership.messenger(), coordinator, settings.registry(), threads);
    onLeave =
        () -> {
          session.close();
          BlockingCalls.run(membership::leave);
        };
    try (session) {
      boolean ended = session.serve(build, notes);
      if (leaving) {
        membership.leave();
      } else if (!ended) {
        notes.accept("lost touch with the coordinator, or was dropped by it");
      }
      return ended;
    } catch (RuntimeException e) {
      membership.leave();
      throw e;
    } finally {
      onLeave = () -> {};
    }
  }
}
