package org.troupe.emulator.internal.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.opentest4j.TestAbortedException;
import org.troupe.emulator.internal.cli.Invocation;
import org.troupe.emulator.internal.run.Runs;

/** One of the programs in {@code examples/gateway}, which use NDNts. */
final class NdntsApplication implements AutoCloseable {
  private static final Path FOLDER = Runs.ROOT.resolve("examples/gateway");

  private final Process process;

  /** Skips the test without Node.js or the packages. */
  NdntsApplication(String program, Object... arguments) {
    assumeTrue(Files.isDirectory(FOLDER.resolve("node_modules")), "run npm install in " + FOLDER);
    List<String> words = Invocation.words("node", FOLDER.resolve(program), List.of(arguments));
    try {
      process = new ProcessBuilder(words).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new TestAbortedException("Node.js is not installed", e);
    }
  }

  /** What it has printed, once it has ended well. */
  String output() throws IOException, InterruptedException {
    assertThat(process.waitFor(GatewayRun.PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .as("ended")
        .isTrue();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.exitValue()).as(output).isZero();
    return output;
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
