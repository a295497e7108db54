package org.troupe.emulator.internal.cluster.coordinator;

import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.troupe.api.Scheme;
import org.troupe.emulator.internal.cli.ChildJvm;
import org.troupe.emulator.internal.cli.Invocation;
import org.troupe.emulator.internal.plan.PluginJars;

/** The JVMs of one test's cluster, all on loopback. Closing it kills those that are left. */
public final class LoopbackCluster implements AutoCloseable {
  /** So that a loaded machine drops nobody. */
  public static final String PATIENT = "-Dtroupe.cluster.patience=5m";

  /** A JVM that is found silent is dropped at once, with no wait for the cluster to settle. */
  private static final String NO_SETTLING = "-Dtroupe.cluster.settling=500ms";

  static {
    // For the members that run in this JVM.
    System.setProperty("troupe.cluster.patience", "5m");
    ConfigFactory.invalidateCaches();
  }

  public final String address = ChildJvm.freeAddress();
  private final Path folder;
  private final Map<String, String> variables;
  private final List<ChildJvm> started = new ArrayList<>();

  public LoopbackCluster(Path folder) {
    this(folder, Map.of());
  }

  public LoopbackCluster(Path folder, Map<String, String> variables) {
    this.folder = folder;
    this.variables = variables;
  }

  /** Words before the command's name are options for the JVM. */
  public ChildJvm start(Object... words) {
    ChildJvm jvm =
        ChildJvm.start(folder, List.of(), variables, Invocation.words(NO_SETTLING, List.of(words)));
    started.add(jvm);
    return jvm;
  }

  public ChildJvm worker(String jvmOption, Object... more) {
    return start(jvmOption, "worker", "--join", address, List.of(more));
  }

  public ChildJvm coordinator(String jvmOption, List<String> command, int workers) {
    return start(jvmOption, command, "--cluster", address, "--workers", workers);
  }

  /** Coordinates from this JVM, which spares the seconds that a new one takes to start Pekko. */
  public Invocation coordinate(List<String> command, int workers) {
    return Invocation.of(command, "--cluster", address, "--workers", workers);
  }

  /** The arguments of a run that prints JSON, with these keys set. */
  public static List<String> run(String... settings) {
    return Invocation.words(
        "run", "--format=json", Stream.of(settings).map(each -> "--set=" + each).toList());
  }

  /** The example plug-in, and {@link LargeMessageScheme}, as options. */
  public static List<String> plugins(Path folder) throws IOException {
    Path courier = folder.resolve("courier");
    PluginJars.offer(courier, Scheme.class, LargeMessageScheme.class);
    return List.of("--plugin=" + PluginJars.example(folder), "--plugin=" + courier);
  }

  @Override
  public void close() {
    started.forEach(ChildJvm::close);
  }
}
