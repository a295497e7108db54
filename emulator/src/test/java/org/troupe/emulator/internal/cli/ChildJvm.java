package org.troupe.emulator.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.troupe.monitoring.internal.result.ResultJson;
import org.troupe.monitoring.internal.result.RunResult;

/** A {@code troupe} command in a JVM of its own, in an empty working directory. */
public final class ChildJvm implements AutoCloseable {
  /** Only a hang takes this long, however loaded the machine. */
  private static final Duration LIMIT = Duration.ofMinutes(6);

  /** What the user has set is not for these JVMs, and each would say that it picked it up. */
  private static final List<String> NOT_INHERITED =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "TROUPE_TOKEN");

  private static final List<String> QUICK_START =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-Xmx512m",
          "-XX:-UsePerfData",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote");

  private final Process process;
  private final Path folder;

  /** The options follow the class path, and so can replace it. */
  public ChildJvm(
      Path parent, List<String> options, Map<String, String> variables, List<String> args) {
    this(parent, List.of(), options, variables, args);
  }

  private ChildJvm(
      Path parent,
      List<String> wrapper,
      List<String> options,
      Map<String, String> variables,
      List<String> args) {
    try {
      folder = Files.createTempDirectory(parent, "jvm");
      List<String> java =
          List.of(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-cp",
              System.getProperty("java.class.path"),
              "-Djava.awt.headless=true",
              "-Djava.io.tmpdir=" + folder);
      ProcessBuilder builder =
          new ProcessBuilder(Invocation.words(wrapper, java, options, Main.class.getName(), args))
              .directory(folder.toFile())
              .redirectOutput(folder.resolve("out").toFile())
              .redirectError(folder.resolve("err").toFile());
      builder.environment().keySet().removeAll(NOT_INHERITED);
      builder.environment().putAll(variables);
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A JVM that starts quickly. Words before the command's name are further options for it. */
  public static ChildJvm start(Path parent, Object... words) {
    return start(parent, List.of(), Map.of(), Invocation.words(words));
  }

  /** The same with these variables, and through a wrapper such as {@code sh -c}, if any. */
  public static ChildJvm start(
      Path parent, List<String> wrapper, Map<String, String> variables, List<String> words) {
    List<String> options = words.stream().takeWhile(word -> word.startsWith("-")).toList();
    List<String> args = words.subList(options.size(), words.size());
    return new ChildJvm(parent, wrapper, Invocation.words(QUICK_START, options), variables, args);
  }

  /** A loopback address that nobody listens on. */
  public static String freeAddress() {
    // Below the ports that the system hands out, so that no connection takes it meanwhile.
    for (long port = 20_000 + ProcessHandle.current().pid() % 1000 * 10; ; port++) {
      try (ServerSocket socket =
          new ServerSocket((int) port, 1, InetAddress.getLoopbackAddress())) {
        return "127.0.0.1:" + socket.getLocalPort();
      } catch (IOException taken) {
        continue;
      }
    }
  }

  /** What a file holds by now; nothing if it is not there. */
  public static String textOf(Path file) {
    try {
      return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path folder() {
    return folder;
  }

  public String out() {
    return textOf(folder.resolve("out"));
  }

  public String err() {
    return textOf(folder.resolve("err"));
  }

  /** Waits for something that this process should bring about before it ends. */
  public void await(String what, BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + LIMIT.toNanos();
    for (boolean alive = true; !condition.getAsBoolean(); Thread.sleep(20)) {
      if (!alive || deadline - System.nanoTime() < 0) {
        throw new AssertionError("waited in vain for " + what + "; it printed:\n" + err());
      }
      alive = process.isAlive();
    }
  }

  public void awaitErr(String text) throws InterruptedException {
    await('"' + text + '"', () -> err().contains(text));
  }

  public int exitStatus() throws InterruptedException {
    await("its end", () -> !process.isAlive());
    return process.exitValue();
  }

  public void requireSuccess() throws InterruptedException {
    if (exitStatus() != 0) {
      throw new AssertionError("exit status " + exitStatus() + "; it printed:\n" + err());
    }
  }

  /** Of a run with {@code --format json}. */
  public RunResult result() throws InterruptedException {
    requireSuccess();
    return ResultJson.read(out());
  }

  /** Sends a signal by its name, such as {@code STOP}. */
  public void signal(String name) throws IOException, InterruptedException {
    if (new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor()
        != 0) {
      throw new AssertionError("the process has ended; it printed:\n" + err());
    }
  }

  /** SIGTERM. */
  public void terminate() {
    process.destroy();
  }

  /** SIGKILL. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
