package org.troupe.emulator.internal.cluster.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.troupe.api.Scheme;
import org.troupe.emulator.internal.cli.Main;
import org.troupe.emulator.internal.run.Runs;

/** The JVMs of one test's cluster, all on loopback. Closing it kills those that are left. */
public final class LoopbackCluster implements AutoCloseable {
  /** So that a loaded machine drops nobody. */
  public static final String PATIENT = "-Dtroupe.cluster.patience=5m";

  private static final List<String> QUICK_START =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-Xmx512m",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote");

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
  public ChildJvm start(List<String> words) {
    List<String> options = words.stream().takeWhile(word -> word.startsWith("-")).toList();
    ChildJvm jvm =
        new ChildJvm(
            folder,
            plus(QUICK_START, options),
            variables,
            words.subList(options.size(), words.size()));
    started.add(jvm);
    return jvm;
  }

  public ChildJvm worker(String jvmOption, String... more) {
    return start(plus(List.of(jvmOption, "worker", "--join", address), List.of(more)));
  }

  public ChildJvm coordinator(String jvmOption, List<String> command, int workers) {
    List<String> words = plus(List.of(jvmOption), command);
    return start(
        plus(words, List.of("--cluster", address, "--workers", Integer.toString(workers))));
  }

  public static List<String> plus(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** The arguments of a run that prints JSON, with these keys set. */
  public static List<String> run(String... settings) {
    return plus(
        List.of("run", "--format=json"), Stream.of(settings).map(each -> "--set=" + each).toList());
  }

  /** What a command that must succeed prints, run in this JVM. */
  public static String locally(List<String> command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(new PrintWriter(out), new PrintWriter(err), command.toArray(String[]::new));
    assertThat(status).as(err.toString()).isZero();
    return out.toString();
  }

  /** The example plug-in, and {@link LargeMessageScheme}, as options. */
  public static List<String> plugins(Path folder) throws IOException {
    Path example = Runs.ROOT.resolve("examples/plugin/src/main");
    Path classes = Files.createDirectory(folder.resolve("classes"));
    try (Stream<Path> sources = Files.list(example.resolve("java/org/example"))) {
      tool(
          "javac",
          plus(
              List.of("-proc:none", "-d", classes.toString()),
              sources.map(Path::toString).toList()));
    }
    String jar = folder.resolve("example.jar").toString();
    String resources = example.resolve("resources").toString();
    tool("jar", List.of("cf", jar, "-C", classes.toString(), ".", "-C", resources, "."));
    Path services = Files.createDirectories(folder.resolve("courier/META-INF/services"));
    Files.writeString(services.resolve(Scheme.class.getName()), LargeMessageScheme.class.getName());
    return List.of("--plugin=" + jar, "--plugin=" + folder.resolve("courier"));
  }

  private static void tool(String name, List<String> args) {
    ToolProvider tool = ToolProvider.findFirst(name).orElseThrow();
    assertThat(tool.run(System.out, System.err, args.toArray(String[]::new))).isZero();
  }

  @Override
  public void close() {
    started.forEach(ChildJvm::close);
  }
}
