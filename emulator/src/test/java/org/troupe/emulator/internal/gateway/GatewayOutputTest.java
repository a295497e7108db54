package org.troupe.emulator.internal.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.troupe.emulator.internal.gateway.GatewayRun.PATH;
import static org.troupe.emulator.internal.gateway.Packets.data;
import static org.troupe.emulator.internal.gateway.Packets.interest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.actors.internal.ndn.NdnData;
import org.troupe.emulator.internal.observe.live.LagMonitor;
import org.troupe.emulator.internal.observe.live.LiveRun;
import org.troupe.emulator.internal.observe.live.StatusPublisher;
import org.troupe.emulator.internal.observe.trace.Tracers;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.live.http.ListenAddress;
import org.troupe.monitoring.internal.live.http.LiveServer;
import org.troupe.monitoring.internal.live.model.MapView;
import org.troupe.monitoring.internal.live.model.RunStatus;

/** What the metrics, the page and the capture say of applications. */
class GatewayOutputTest {
  @Test
  void metricsAndThePageFollowApplications() throws Exception {
    Plan plan = Runs.plan(PATH);
    RunStatus status = new RunStatus();
    RunOptions plain = RunOptions.onThreads(2);
    LagMonitor lag = new LagMonitor(warning -> {});
    RunOptions options =
        plain.with(lag).with(new StatusPublisher(plan, status, plain.control(), lag, false));
    try (LiveServer server = new LiveServer(ListenAddress.parse("0"), null, status);
        GatewayRun run = new GatewayRun(plan, options)) {
      RawClient producer = run.producer(1, "/p/<b>");
      RawClient consumer = run.connect(0);
      consumer.fetchFrom(producer, interest("/p/<b>"), data("/p/<b>", 0, ""));
      consumer.ask(interest("/p/<b>"));
      run.stop();
      assertThat(LiveRun.get(server.url() + "metrics"))
          .contains(
              "troupe_gateway_connections 2",
              "troupe_gateway_prefixes 1",
              "troupe_requests_total 2",
              "troupe_cache_hits_total 1");
      JsonNode state =
          new ObjectMapper().readTree(LiveRun.get(server.url() + "page/state?point=0&entry=0"));
      assertThat(state.get("applications").asInt()).isEqualTo(2);
      assertThat(state.get("log").toString())
          .contains("G1 on R2: connection 256 registers /p/%3Cb%3E");
      assertThat(status.map().routers())
          .map(MapView.Router::hasGateway)
          .containsExactly(true, false, true);
      assertThat(status.map().routers()).filteredOn(MapView.Router::hasSource).hasSize(1);
    }
  }

  @Test
  void theCaptureHoldsEachFrameAsItPassedAGateway(@TempDir Path folder) throws Exception {
    Plan plan = Runs.plan(PATH, "output.pcap=true");
    byte[] interest = interest("/p/a");
    NdnData data = data("/p/a", 0, "content");
    try (Tracers tracers = Tracers.open(plan, folder);
        GatewayRun run = new GatewayRun(plan, RunOptions.onThreads(2).with(tracers))) {
      run.connect(0).fetchFrom(run.producer(1, "/p"), interest, data);
      run.stop();
    }
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("gateways.pcap")));
    assertThat(file.getInt(0)).isEqualTo(0xa1b2c3d4);
    List<String> frames = new ArrayList<>();
    for (file.position(24); file.hasRemaining(); ) {
      byte[] frame = new byte[file.getInt(file.position() + 8)];
      file.position(file.position() + 16).get(frame);
      frames.add(HexFormat.of().formatHex(frame));
    }
    String asked = "8624" + HexFormat.of().formatHex(interest);
    String answer = "8624" + HexFormat.of().formatHex(data.wire());
    assertThat(frames)
        .hasSize(6)
        .endsWith(
            "020000000000" + "020000000100" + asked,
            "020100000100" + "020100000000" + asked,
            "020100000000" + "020100000100" + answer,
            "020000000100" + "020000000000" + answer);
  }
}
