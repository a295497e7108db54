package org.troupe.emulator.internal.observe.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.emulator.internal.cli.Invocation;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Emulation;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.format.Csv;
import org.troupe.monitoring.internal.result.RunResult;

class TracersTest {
  private static final String LINE =
      """
      topology { generator = path, routers = 1 }
      links.source.delay = 10ms
      strategy = lce
      output.ndnsim-tracers = true
      workload.trace = "requests.csv"
      """;
  private static final String BUSY =
      """
      topology.routers = 12
      workload { catalog = 30, rate = 200, warmup = 0, requests = 600 }
      cache.size = 3
      output { ndnsim-tracers = true, tracer-period = 2s }
      """;

  @TempDir Path folder;

  @Test
  void fourRequestsGiveNdnSimsThreeFiles() throws IOException {
    Invocation run =
        Invocation.of("run", line(), "--set", "links.access.delay=1ms", "--out", folder.toString());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(lines("cs-trace.txt"))
        .startsWith("Time\tNode\tType\tPackets\t")
        .hasSize(1 + 4 * 3 * 2)
        .filteredOn(row -> row.matches(".*\t[1-9]\\d*"))
        .containsExactly(
            "1\tR0\tCacheMisses\t1",
            "2\tR0\tCacheHits\t1",
            "3\tR0\tCacheMisses\t1",
            "4\tR0\tCacheHits\t1");
    assertThat(lines("app-delays-trace.txt"))
        .hasSize(9)
        .startsWith(
            "Time\tNode\tAppId\tSeqNo\tType\tDelayS\tDelayUS\tRetxCount\tHopCount",
            "0.022\tC0\t0\t0\tLastDelay\t0.022\t22000\t1\t2",
            "0.022\tC0\t0\t0\tFullDelay\t0.022\t22000\t1\t2",
            "1.002\tC0\t0\t0\tLastDelay\t0.002\t2000\t1\t1");
    assertThat(lines("rate-trace.txt"))
        .hasSize(1 + 4 * (4 * 10 + 3 * 2))
        .startsWith(
            "Time\tNode\tFaceId\tFaceDescr\tType\tPackets\tKilobytes\tPacketRaw\tKilobytesRaw")
        .contains(
            "1\tR0\t257\tnetdev://C0\tInInterests\t0.8\t0.0390625\t1\t0.0488281",
            "2\tR0\t257\tnetdev://C0\tOutData\t0.96\t1.00688\t1\t1.04883",
            "2\tR0\t258\tnetdev://S0\tOutSatisfiedInterests\t0.16\t0\t0\t0",
            "2\tR0\t-1\tall\tSatisfiedInterests\t0.96\t0\t1\t0");
  }

  @Test
  void underLossTheDelayTraceShowsTheFirstTryAndTheLast() throws IOException {
    RunResult result = traced(BUSY, "strategy=lce", "links.loss=0.2", "interest.lifetime=1s");
    List<String[]> rows = rows("app-delays-trace.txt");
    assertThat(rows).hasSize(2 * (int) result.satisfied()).anyMatch(row -> row[7].equals("3"));
    for (int at = 0; at < rows.size(); at += 2) {
      String[] last = rows.get(at);
      String[] full = rows.get(at + 1);
      assertThat(List.of(last[4], last[7], full[4])).containsExactly("LastDelay", "1", "FullDelay");
      assertThat(Double.parseDouble(full[5]) - Double.parseDouble(last[5]))
          .isCloseTo(Integer.parseInt(full[7]) - 1, within(1e-4));
      assertThat(Integer.parseInt(full[8])).isPositive();
    }
    assertThat(rows).anyMatch(row -> row[6].matches("\\d\\.\\d+e\\+06"));
    assertThat(total("InInterests")).isLessThan(total("OutInterests"));
    assertThat(total("TimedOutInterests")).isGreaterThanOrEqualTo(result.retransmissions());
  }

  @Test
  void theRateTraceAddsUpToTheResultWhichTracingLeavesAlone() throws IOException {
    RunResult result = traced(BUSY);
    assertThat(result.digest()).isEqualTo(Runs.run(BUSY).digest());
    assertThat(total("InInterests"))
        .isEqualTo(total("OutInterests"))
        .isEqualTo(result.messages().interest());
    assertThat(total("InData")).isEqualTo(total("OutData")).isEqualTo(result.messages().data());
  }

  @Test
  void thePacketLogFollowsOneNameInCausalOrder() throws IOException {
    Invocation.of("run", line(), "--set", "output.packet-log.name=b", "--out", folder.toString());
    assertThat(lines("packets.csv").stream().map(row -> row.replaceAll(",b,.*", "")))
        .containsExactly(
            "time_s,node,event,packet,name,to,detail",
            "2.000000000,C0,requested,",
            "2.000000000,C0,sent,interest",
            "2.000000000,R0,received,interest",
            "2.000000000,R0,miss,",
            "2.000000000,R0,sent,interest",
            "2.010000000,S0,received,interest",
            "2.010000000,S0,sent,data",
            "2.020000000,R0,received,data",
            "2.020000000,R0,pit satisfied,",
            "2.020000000,R0,stored,",
            "2.020000000,R0,sent,data",
            "2.020000000,C0,received,data",
            "2.020000000,C0,satisfied,");
  }

  @Test
  void thePacketLogKeepsToItsSpanAndNamesControlMessages() throws IOException {
    traced(BUSY, "output.packet-log.from=1s", "output.packet-log.until=1.5s");
    List<List<String>> rows = Csv.parse(Files.readString(folder.resolve("packets.csv")));
    assertThat(rows.subList(1, rows.size()))
        .allSatisfy(row -> assertThat(Double.parseDouble(row.get(0))).isBetween(1.0, 1.5))
        .anyMatch(row -> row.get(3).equals("control") && !row.get(4).isEmpty());
  }

  @Test
  void whatCannotBeWrittenIsSaidBeforeTheRun() throws IOException {
    assertThat(Invocation.of("run", line()).err()).contains("only with --out");
    Path out = folder.resolve("out");
    Invocation run =
        Invocation.of("run", line(), "--set", "output.packet-log.name=z", "--out", out.toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("output.packet-log.name", "\"z\"");
    assertThat(out).doesNotExist();
    Path earlier = Files.writeString(folder.resolve("cs-trace.txt"), "from ndnSIM");
    assertThat(Invocation.of("run", line(), "--out", folder.toString()).status()).isEqualTo(2);
    assertThat(earlier).hasContent("from ndnSIM");
  }

  private String line() throws IOException {
    Files.writeString(folder.resolve("requests.csv"), "time,name\n0,a\n1,a\n2,b\n3,a\n");
    return Files.writeString(folder.resolve("line.conf"), LINE).toString();
  }

  private RunResult traced(String scenario, String... overrides) {
    Plan plan = Runs.plan(scenario, overrides);
    try (Tracers tracers = Tracers.open(plan, folder)) {
      return Emulation.run(plan, RunOptions.onThreads(1).with(tracers));
    }
  }

  private long total(String type) throws IOException {
    return rows("rate-trace.txt").stream()
        .filter(row -> row[4].equals(type))
        .mapToLong(row -> Long.parseLong(row[7]))
        .sum();
  }

  private List<String[]> rows(String name) throws IOException {
    return lines(name).stream().skip(1).map(line -> line.split("\t", -1)).toList();
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }
}
