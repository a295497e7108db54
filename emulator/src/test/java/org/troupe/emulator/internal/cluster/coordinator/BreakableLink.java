package org.troupe.emulator.internal.cluster.coordinator;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.pekko.actor.AbstractExtensionId;
import org.apache.pekko.actor.AddressFromURIString;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.Extension;
import org.apache.pekko.remote.RemoteActorRefProvider;
import org.apache.pekko.remote.transport.ThrottlerTransportAdapter;
import org.apache.pekko.remote.transport.ThrottlerTransportAdapter.SetThrottle;
import org.troupe.emulator.internal.cli.ChildJvm;

/**
 * A Pekko extension for a child JVM. Once the file {@value #FILE} in its working directory names a
 * peer, as {@code HOST:PORT}, it drops all that goes to or comes from that peer.
 */
public final class BreakableLink extends AbstractExtensionId<BreakableLink> implements Extension {
  static final String FILE = "broken-link";

  /** The options of a JVM that loads it, with its settings in this empty folder. */
  static List<String> options(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("reference.conf"),
        "pekko.library-extensions += " + BreakableLink.class.getName());
    return List.of(
        "--class-path=" + folder + File.pathSeparator + System.getProperty("java.class.path"),
        "-Dpekko.remote.artery.advanced.test-mode=on");
  }

  @Override
  public BreakableLink createExtension(ExtendedActorSystem system) {
    Duration period = Duration.ofMillis(100);
    if (system.provider() instanceof RemoteActorRefProvider remote) {
      system
          .scheduler()
          .scheduleWithFixedDelay(period, period, () -> breakLink(remote), system.dispatcher());
    }
    return this;
  }

  private static void breakLink(RemoteActorRefProvider remote) {
    String peer = ChildJvm.textOf(Path.of(FILE));
    if (!peer.isEmpty()) {
      remote
          .transport()
          .managementCommand(
              new SetThrottle(
                  AddressFromURIString.parse("pekko://troupe@" + peer),
                  ThrottlerTransportAdapter.bothDirection(),
                  ThrottlerTransportAdapter.blackholeThrottleMode()));
    }
  }
}
