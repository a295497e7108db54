package org.troupe.emulator.internal.cli.option;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.cluster.transport.ClusterSecurity;
import picocli.CommandLine.Option;

/** Who may join a cluster; for the coordinator and its workers alike. */
public final class SecurityOptions {
  @Option(
      names = "--tls",
      paramLabel = "FILE",
      description =
          "Mutual TLS within the cluster, with this PKCS#12 key store. Its password is read from "
              + ClusterSecurity.PASSWORD_VARIABLE
              + ".")
  @Nullable Path keyStore;

  @Option(
      names = "--insecure",
      description = "Allows a cluster beyond loopback without TLS. Anyone who reaches it can join.")
  boolean insecure;
}
