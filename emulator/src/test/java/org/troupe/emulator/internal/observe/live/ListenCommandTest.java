package org.troupe.emulator.internal.observe.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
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
import org.troupe.emulator.internal.cli.Main;
import org.troupe.emulator.internal.run.Runs;

/** {@code --listen}, {@code --linger} and signals, through the command line. */
class ListenCommandTest {
  private static final Pattern URL = Pattern.compile("http://127\\.0\\.0\\.1:[0-9]+/");
  private static final String SMALL = "topology.routers=12";

  @TempDir Path folder;
  private @Nullable Process process;

  @AfterEach
  void end() {
    if (process != null) {
      process.destroyForcibly();
    }
  }

  private static String refusal(String... arguments) {
    StringWriter err = new StringWriter();
    int status = Main.execute(new PrintWriter(new StringWriter()), new PrintWriter(err), arguments);
    assertThat(status).as(err.toString()).isEqualTo(2);
    return err.toString();
  }

  /** Starts a run in a JVM of its own, and returns its address once requests have ended. */
  private String launch(String... arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"));
    builder.command().addAll(List.of(Main.class.getName(), "run", "--listen=0", "--format=json"));
    builder.command().addAll(List.of(arguments));
    builder.environment().remove("TROUPE_TOKEN");
    Path err = folder.resolve("err");
    process =
        builder.redirectOutput(folder.resolve("out").toFile()).redirectError(err.toFile()).start();
    LiveRun.await("a note", () -> Files.readString(err).contains("\n"));
    Matcher address = URL.matcher(Files.readString(err));
    assertThat(address.find()).as(Files.readString(err)).isTrue();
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
    return new ObjectMapper().readTree(folder.resolve("out").toFile());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalEndsAWallClockRunAndItsFolderReplaysTheLiveFaults() throws Exception {
    Path out = folder.resolve("results");
    String example = Runs.ROOT.resolve("examples/live.conf").toString();
    String url = launch(example, "--set", SMALL, "--set", "workload.rate=200", "--out=" + out);
    assertThat(LiveRun.post(url, "{\"crash\": \"leader:*\"}").statusCode()).isEqualTo(202);
    LiveRun.await("an election", () -> metric(url, "troupe_elections_total") > 0);

    process.destroy();

    assertThat(process.waitFor()).isZero();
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

    process.destroy();
    LiveRun.await(
        "lingering", () -> Files.readString(folder.resolve("err")).contains("still serving"));

    assertThat(result().get("partial").asBoolean()).isTrue();
    assertThat(metric(url, "troupe_running")).isZero();
    assertThat(metric(url, "troupe_requests_total")).isEqualTo(result().get("requests").asDouble());
    process.destroy();
    assertThat(process.waitFor()).isEqualTo(143);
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
