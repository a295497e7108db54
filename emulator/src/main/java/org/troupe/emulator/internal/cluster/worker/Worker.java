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

  private final ClusterSettings site;
  private final @Nullable Endpoint own;
  private final int threads;
  private final Consumer<String> notes;
  private final CodeVersion build;
  private final MessageCodec codec;

  /** Ends the present engagement in good order. */
  private volatile Runnable resign = () -> {};

  private volatile boolean resigned;

  /** Listens on {@code own}; if that is null, on a free port of the address that leads there. */
  public Worker(ClusterSettings site, @Nullable Endpoint own, int threads, Consumer<String> notes) {
    this.site = site;
    this.own = own == null ? null : site.security().permit(own);
    this.threads = threads;
    this.notes = notes;
    if (site.security().permit(site.coordinator()).port() == 0) {
      throw new BadInputException("--join " + site.coordinator() + ": give the coordinator's port");
    }
    build = CodeVersion.of(site.version(), site.registry());
    codec = new MessageCodec(site.registry().schemes().values());
  }

  /** Returns when a coordinator's command has ended. */
  public void serveOneCommand() throws InterruptedException {
    Thread hook = new Thread(this::onShutdown, "troupe-resign");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      boolean ended = false;
      while (!ended) {
        notes.accept("waiting for a coordinator on " + site.coordinator());
        InetAddress leadsThere = CoordinatorProbe.ring(site.coordinator(), site.security());
        ended = serve(own == null ? new Endpoint(leadsThere, 0) : own);
        if (resigned) {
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
    resigned = true;
    resign.run();
  }

  private boolean serve(Endpoint listening) throws InterruptedException {
    try (ClusterMembership membership = new ClusterMembership(listening, site.security(), codec)) {
      ClusterPeer coordinator = membership.join(site.coordinator(), JOINING);
      if (coordinator == null) {
        notes.accept(
            "%s has not let this worker in. Do both or neither use --tls, and can it reach %s?"
                .formatted(site.coordinator(), membership.post().self()));
        return false;
      }
      return serve(membership, coordinator);
    }
  }

  private boolean serve(ClusterMembership membership, ClusterPeer coordinator)
      throws InterruptedException {
    WorkerSession engagement =
        new WorkerSession(membership.post(), coordinator, site.registry(), threads);
    resign =
        () -> {
          engagement.close();
          BlockingCalls.until(membership::leave);
        };
    try (engagement) {
      boolean ended = engagement.serve(build, notes);
      if (resigned) {
        membership.leave();
      } else if (!ended) {
        notes.accept("lost touch with the coordinator, or was dropped by it");
      }
      return ended;
    } catch (RuntimeException e) {
      membership.leave();
      throw e;
    } finally {
      resign = () -> {};
    }
  }
}
