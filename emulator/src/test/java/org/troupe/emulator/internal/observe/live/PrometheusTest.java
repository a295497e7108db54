package org.troupe.emulator.internal.observe.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;

/** A real Prometheus on loopback, with the configuration, rules and dashboard of the examples. */
class PrometheusTest {
  private static final Path EXAMPLES = Runs.ROOT.resolve("examples/monitoring");
  private static final Pattern LISTENING = Pattern.compile("Listening on\" address=(\\S+)");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  private String api = "";

  private void promtool(String input, String... arguments) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(Programs.find("promtool"));
    builder.command().addAll(List.of(arguments));
    Path in = Files.writeString(folder.resolve("input"), input);
    Process tool = builder.redirectErrorStream(true).redirectInput(in.toFile()).start();
    String said = new String(tool.getInputStream().readAllBytes(), UTF_8);
    assertThat(tool.waitFor()).as(said).isZero();
  }

  @Test
  void promtoolAcceptsTheConfigurationAndTheRules() throws Exception {
    promtool("", "check", "config", EXAMPLES.resolve("prometheus.yml").toString());
    promtool("", "check", "rules", EXAMPLES.resolve("alerts.yml").toString());
  }

  @Test
  void prometheusSeesAnElectionAndTheFinalCounters() throws Exception {
    try (LiveRun run = new LiveRun(OddMap.plan(folder, "duration=6s", "speed=2"), 2, true, null)) {
      Process prometheus = startPrometheus(run);
      try {
        LiveRun.await("the first scrape", () -> value("troupe_elections_total") == 0);
        run.start();
        assertThat(run.post("{\"crash\": \"leader:0\"}").statusCode()).isEqualTo(202);
        LiveRun.await("the election", () -> value("increase(troupe_elections_total[5m])") > 0);
        RunResult result = run.result();
        LiveRun.await("the end", () -> value("troupe_running") == 0);

        assertCountersEqual(result);
        assertEveryQueryHasData();
        promtool(LiveRun.get(run.url() + "metrics"), "check", "metrics");
      } finally {
        prometheus.destroyForcibly().waitFor();
      }
    }
  }

  @Test
  void handoversAreCountedAsInTheResult() throws Exception {
    Plan plan =
        OddMap.plan(folder, "clock=virtual", "duration=6s", "workload.mobility.every=200ms");
    try (LiveRun run = new LiveRun(plan, 1, false, null)) {
      run.start();
      RunResult result = run.result();
      RunResult.Handovers moves = result.handovers();
      String metrics = LiveRun.get(run.url() + "metrics");
      assertThat(moves.lostData()).isPositive();
      assertThat(metrics)
          .contains(
              "troupe_handover_delayed_total " + moves.delayed() + ".0",
              "troupe_handover_resent_total " + moves.resent() + ".0",
              "troupe_handover_lost_data_total " + moves.lostData() + ".0",
              "troupe_handover_interrupted_total " + moves.interrupted() + ".0",
              "troupe_handovers_total " + moves.count() + ".0");
    }
  }

  private void assertCountersEqual(RunResult result) throws Exception {
    assertThat(value("troupe_elections_total")).isEqualTo(1).isEqualTo(result.elections().size());
    assertThat(count("troupe_requests_total")).isPositive().isEqualTo(result.requests());
    assertThat(count("troupe_cache_hits_total")).isPositive().isEqualTo(result.cacheHits());
    assertThat(count("troupe_source_hits_total")).isEqualTo(result.sourceHits());
    assertThat(count("troupe_requests_failed_total")).isEqualTo(result.failed());
    assertThat(count("troupe_requests_aggregated_total")).isEqualTo(result.aggregated());
    assertThat(count("troupe_leader_lookups_total")).isEqualTo(result.leaderLookups());
    assertThat(count("troupe_leader_timeouts_total")).isEqualTo(result.leaderTimeouts());
    assertThat(count("troupe_events_total")).isEqualTo(result.timing().events());
    assertThat(traffic("troupe_messages_total")).isEqualTo(result.messages());
    assertThat(traffic("troupe_sent_bytes_total")).isEqualTo(result.bytes());
    for (var drops : result.drops().entrySet()) {
      assertThat(count("troupe_drops_total{cause='" + drops.getKey() + "'}"))
          .isEqualTo(drops.getValue());
    }
    assertThat(count("troupe_request_latency_seconds_count")).isEqualTo(result.satisfied());
    assertThat(1000 * value("troupe_request_latency_seconds_sum") / result.satisfied())
        .isCloseTo(result.latencyMs().mean(), within(1e-9));
    assertThat(count("troupe_router_misses_total{router=`" + OddMap.SCRIPT + "`}"))
        .isPositive()
        .isEqualTo(result.routers().get(OddMap.SCRIPT).misses());
  }

  private void assertEveryQueryHasData() throws Exception {
    JsonNode dashboard = JSON.readTree(EXAMPLES.resolve("grafana-dashboard.json").toFile());
    List<String> queries = dashboard.findValuesAsText("expr");
    assertThat(queries).hasSizeGreaterThan(20);
    for (String query : queries) {
      // Any range is widened, so that it covers the run however slow this machine is.
      assertThat(value(query.replaceAll("\\[[^]]+]", "[5m]"))).as(query).isNotNaN();
    }
    JsonNode rules = JSON.readTree(LiveRun.get(api + "rules"));
    assertThat(rules.findValuesAsText("health")).isNotEmpty().containsOnly("ok");
    Matcher named =
        Pattern.compile("troupe_\\w+").matcher(Files.readString(EXAMPLES.resolve("alerts.yml")));
    while (named.find()) {
      assertThat(value(named.group())).as(named.group()).isNotNaN();
    }
  }

  private Process startPrometheus(LiveRun run) throws Exception {
    String config =
        Files.readString(EXAMPLES.resolve("prometheus.yml"))
            .replace("127.0.0.1:9464", URI.create(run.url()).getAuthority());
    Files.copy(EXAMPLES.resolve("alerts.yml"), folder.resolve("alerts.yml"));
    Path log = folder.resolve("prometheus.log");
    Process prometheus =
        new ProcessBuilder(
                Programs.find("prometheus"),
                "--config.file=" + Files.writeString(folder.resolve("prometheus.yml"), config),
                "--storage.tsdb.path=" + folder.resolve("data"),
                "--web.listen-address=127.0.0.1:0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    LiveRun.await("Prometheus", () -> !prometheus.isAlive() || isServing(Files.readString(log)));
    Matcher address = LISTENING.matcher(Files.readString(log));
    assertThat(address.find()).as(Files.readString(log)).isTrue();
    api = "http://" + address.group(1) + "/api/v1/";
    return prometheus;
  }

  /** Prometheus logs these two lines in either order. */
  private static boolean isServing(String log) {
    return log.contains("is ready") && LISTENING.matcher(log).find();
  }

  private RunResult.Traffic traffic(String metric) throws Exception {
    return new RunResult.Traffic(
        count(metric + "{kind='interest'}"),
        count(metric + "{kind='data'}"),
        count(metric + "{kind='control'}"),
        count(metric + "{kind='nack'}"));
  }

  private long count(String query) throws Exception {
    double value = value(query);
    assertThat(value).as(query).isNotNaN();
    return (long) value;
  }

  /** The query's first value; NaN if it has none. */
  private double value(String query) throws IOException, InterruptedException {
    JsonNode answer =
        JSON.readTree(LiveRun.get(api + "query?query=" + URLEncoder.encode(query, UTF_8)));
    assertThat(answer.path("status").asText()).as("%s: %s", query, answer).isEqualTo("success");
    return answer.at("/data/result/0/value/1").asDouble(Double.NaN);
  }
}
