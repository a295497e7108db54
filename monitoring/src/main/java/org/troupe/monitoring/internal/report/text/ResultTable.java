package org.troupe.monitoring.internal.report.text;

import static org.troupe.monitoring.internal.format.Numbers.count;
import static org.troupe.monitoring.internal.format.Numbers.counted;
import static org.troupe.monitoring.internal.format.Numbers.fixed;
import static org.troupe.monitoring.internal.format.Numbers.significant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.troupe.monitoring.internal.format.TextTable;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.result.RunResult.Election;
import org.troupe.monitoring.internal.result.RunResult.FaultEvent;
import org.troupe.monitoring.internal.result.RunResult.Lateness;
import org.troupe.monitoring.internal.result.RunResult.Provenance;

/** The result of one run for a person to read. Every run prints it, so it uses no library. */
final class ResultTable {
  private static final int MOST_LISTED = 5;

  private final RunResult result;
  private final TextTable table = new TextTable();

  ResultTable(RunResult result) {
    this.result = result;
  }

  String text() {
    warnings();
    setUp();
    table.row();
    headline();
    table.row();
    traffic();
    classes();
    faults();
    table.row();
    timing();
    return table.text("");
  }

  private void warnings() {
    if (result.partial()) {
      table.row("PARTIAL RUN: it was stopped early, so these figures cover only part of it.").row();
    }
    Lateness lateness = result.timing().latenessMs();
    if (lateness != null && !lateness.keptUp()) {
      table.row(
          "COULD NOT KEEP UP with the wall clock: events ran late. Lower `workload.rate` or"
              + " `speed`.");
      table.row();
    }
  }

  private void setUp() {
    for (Provenance scheme : result.schemes()) {
      String label = scheme.kind().equals("strategy") ? "Strategy" : "Policy";
      table.row(label, scheme.name() + " (grade: " + scheme.grade() + ")");
      if (!scheme.citation().isBlank()) {
        table.row("", scheme.citation());
      }
    }
    RunResult.Topology map = result.topology();
    List<String> parts = new ArrayList<>();
    parts.add(counted(map.routers(), "router"));
    parts.add(counted(map.consumers(), "consumer"));
    parts.add(counted(map.sources(), "source"));
    parts.add(counted(map.links(), "link"));
    if (!result.communities().isEmpty()) {
      parts.add(counted(result.communities().size(), "community"));
    }
    table.row("Network", String.join(", ", parts));
    table.row(
        "Requests",
        count(result.requests())
            + " measured, "
            + count(result.failed())
            + " failed, seed "
            + result.seed());
  }

  private void headline() {
    RunResult.Latency latency = result.latencyMs();
    table.row(
        "Hit ratio",
        fixed(result.hitRatio(), 4)
            + "  ("
            + count(result.cacheHits())
            + " from caches, "
            + count(result.sourceHits())
            + " from sources)");
    table.row(
        "Latency",
        fixed(latency.mean(), 2)
            + " ms  (median "
            + fixed(latency.p50(), 1)
            + ", p95 "
            + fixed(latency.p95(), 1)
            + ", p99 "
            + fixed(latency.p99(), 1)
            + ", max "
            + fixed(latency.max(), 1)
            + ")");
    if (result.leaderLookups() > 0) {
      table.row(
          "Leader wait",
          fixed(result.leaderWaitMs(), 2)
              + " ms of that latency  ("
              + counted(result.leaderLookups(), "look-up")
              + ", "
              + count(result.leaderTimeouts())
              + " timed out)");
    }
    table.row("Hit distance", fixed(result.hitDistance(), 3) + " links");
    if (Double.isFinite(result.cacheOccupancy())) {
      table.row("Cache occupancy", fixed(100 * result.cacheOccupancy(), 1) + "%");
    }
  }

  private void traffic() {
    RunResult.Traffic messages = result.messages();
    table.row(
        "Messages",
        count(messages.interest())
            + " Interest, "
            + count(messages.data())
            + " Data, "
            + count(messages.control())
            + " Control, "
            + count(messages.nack())
            + " Nack");
    if (result.aggregated() + result.retransmissions() > 0) {
      table.row(
          "Interests",
          count(result.aggregated())
              + " joined a pending one, "
              + count(result.retransmissions())
              + " sent again");
    }
    List<String> drops = new ArrayList<>();
    for (Map.Entry<String, Long> drop : result.drops().entrySet()) {
      if (drop.getValue() > 0) {
        drops.add(count(drop.getValue()) + " " + drop.getKey().replace('_', ' '));
      }
    }
    if (!drops.isEmpty()) {
      table.row("Dropped", String.join(", ", drops));
    }
  }

  private void classes() {
    if (result.classes().size() < 2) {
      return;
    }
    table.row();
    result
        .classes()
        .forEach(
            (name, own) ->
                table.row(
                    "Class " + name,
                    counted(own.requests(), "request")
                        + ", "
                        + count(own.failed())
                        + " failed, hit ratio "
                        + fixed(own.hitRatio(), 4)
                        + ", latency "
                        + fixed(own.latencyMs(), 2)
                        + " ms"));
  }

  private void faults() {
    List<FaultEvent> faults = result.faults();
    List<Election> elections = result.elections();
    if (faults.isEmpty() && elections.isEmpty()) {
      return;
    }
    table.row();
    list("Faults", describe(faults));
    if (elections.isEmpty()) {
      if (result.communities().stream().anyMatch(community -> community.leader() != null)) {
        table.row("Elections", "none");
      }
      return;
    }
    long messages = elections.stream().mapToLong(Election::messages).sum();
    table.row("Elections", count(elections.size()) + ", with " + counted(messages, "message"));
    table.row("", "time to notice: " + medianAndLongest(elections, Election::detectionS));
    table.row("", "time to elect: " + medianAndLongest(elections, Election::electionS));
    list("", elections.stream().map(ResultTable::describe).toList());
  }

  /** Not a mean, which one community that long had no candidate would swamp. */
  private static String medianAndLongest(
      List<Election> elections, ToDoubleFunction<Election> time) {
    double[] sorted =
        elections.stream().mapToDouble(time).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return "unknown";
    }
    double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    return "median %s s, longest %s s"
        .formatted(significant(median, 3), significant(sorted[sorted.length - 1], 3));
  }

  private void list(String label, List<String> lines) {
    for (int i = 0; i < Math.min(lines.size(), MOST_LISTED); i++) {
      table.row(i == 0 ? label : "", lines.get(i));
    }
    if (lines.size() > MOST_LISTED) {
      table.row("", "and " + count(lines.size() - MOST_LISTED) + " more; --format json lists all");
    }
  }

  /** Faults that strike together, as those of `leader:*` do, share a line. */
  private static List<String> describe(List<FaultEvent> faults) {
    Map<String, List<String>> targets = new LinkedHashMap<>();
    for (FaultEvent fault : faults) {
      String when = "at " + fixed(fault.atS(), 2) + " s: " + fault.action() + " ";
      targets.computeIfAbsent(when, unused -> new ArrayList<>()).add(fault.target());
    }
    List<String> lines = new ArrayList<>();
    targets.forEach(
        (when, all) ->
            lines.add(
                when
                    + (all.size() <= 3
                        ? String.join(", ", all)
                        : all.get(0) + " and " + count(all.size() - 1L) + " others")));
    return lines;
  }

  private static String describe(Election election) {
    return "at "
        + fixed(election.electedAtS(), 2)
        + " s: "
        + election.newLeader()
        + " follows "
        + election.oldLeader()
        + " in community "
        + election.community();
  }

  private void timing() {
    RunResult.Timing timing = result.timing();
    table.row(
        "Time",
        fixed(timing.setupS(), 2)
            + " s to set up, "
            + fixed(timing.runS(), 2)
            + " s to run "
            + counted(timing.events(), "event")
            + " on "
            + counted(
                Math.max(1, timing.latenessMs() == null ? timing.partitions() : timing.threads()),
                "thread"));
    Lateness lateness = timing.latenessMs();
    if (lateness != null) {
      table.row(
          "Lateness",
          "median "
              + fixed(lateness.p50(), 2)
              + " ms, p99 "
              + fixed(lateness.p99(), 2)
              + ", max "
              + fixed(lateness.max(), 2));
    }
    table.row("Digest", result.digest());
  }
}
