package org.troupe.emulator.internal.observe.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.emulator.internal.cli.ChildJvm;
import org.troupe.emulator.internal.cli.Invocation;
import org.troupe.emulator.internal.run.Runs;

/** {@code --listen}, {@code --linger} and signals, through the command line. */
class ListenCommandTest {
  private static final Pattern URL = Pattern.compile("http://127\\.0\\.0\\.1:[0-9]+/");
  private static final String SMALL = "topology.routers=12";

  @TempDir Path folder;
  private @Nullable ChildJvm process;

  @AfterEach
  void end() {
    if (process != null) {
      process.kill();
    }
  }

  private static String refusal(String... arguments) {
    Invocation refused = Invocation.of(List.of(arguments));
    assertThat(refused.status()).as(refused.err()).isEqualTo(2);
    return refused.err();
  }

  /** Starts a run in a JVM of its own, and returns its address once requests have ended. */
  private String launch(String... arguments) throws Exception {
    process = ChildJvm.start(folder, "run", "--listen=0", "--format=json", List.of(arguments));
    process.awaitErr("\n");
    Matcher address = URL.matcher(process.err());
    assertThat(address.find()).as(process.err()).isTrue();
    LiveRun.await("requests", () -> metric(address.group(), "troupe_requests_total") > 0);
    return address.group();
  }

  private static double metric(String url, String name) throws Exception {
    return LiveRun.get(url + "metrics")
        .lines()
        .filter(line -> line.startsWith(name + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
        .sum();
  }

  private JsonNode result() throws Exception {
    return new ObjectMapper().readTree(process.out());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalEndsAWallClockRunAndItsFolderReplaysTheLiveFaults() throws Exception {
    Path out = folder.resolve("results");
    String example = Runs.ROOT.resolve("examples/live.conf").toString();
    String url = launch(example, "--set", SMALL, "--set", "workload.rate=200", "--out=" + out);
    assertThat(LiveRun.post(url, "{\"crash\": \"leader:*\"}").statusCode()).isEqualTo(202);
    LiveRun.await("an election", () -> metric(url, "troupe_elections_total") > 0);

    process.terminate();

    assertThat(process.exitStatus()).isZero();
    assertThat(result().get("partial").asBoolean()).isTrue();
    assertThat(Runs.run(Files.readString(out.resolve("scenario.conf")), "clock=virtual").faults())
        .map(fault -> fault.atS())
        .isNotEmpty()
        .isEqualTo(
            result().get("faults").findValues("at_s").stream().map(JsonNode::asDouble).toList());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalCutsAVirtualRunShortAndTheEndpointLingersWithItsLastValues() throws Exception {
    String url = launch("--set", SMALL, "--set", "duration=1000d", "--linger=forever");

    process.terminate();
    process.awaitErr("still serving");

    assertThat(result().get("partial").asBoolean()).isTrue();
    assertThat(metric(url, "troupe_running")).isZero();
    assertThat(metric(url, "troupe_requests_total")).isEqualTo(result().get("requests").asDouble());
    process.terminate();
    assertThat(process.exitStatus()).isEqualTo(143);
  }

  @Test
  void aPortInUseGetsAClearError() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertThat(refusal("run", "--listen", "" + taken.getLocalPort()))
          .contains("--listen " + taken.getLocalPort(), "in use", "another address")
          .hasLineCount(1);
    }
  }

  @Test
  void badOptionsAreRefusedBeforeTheRun() {
    assertThat(refusal("run", "--listen", "ninety")).contains("PORT or HOST:PORT");
    assertThat(refusal("run", "--listen", "0", "--linger", "soon")).contains("such as 30s");
    assertThat(refusal("run", "--linger", "5s")).contains("--linger needs --listen");
    assertThat(refusal("run", "--router-metrics")).contains("--router-metrics needs --listen");
  }
}
