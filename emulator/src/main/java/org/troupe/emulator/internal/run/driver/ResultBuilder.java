package org.troupe.emulator.internal.run.driver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.troupe.actors.internal.runtime.CommunityTable;
import org.troupe.emulator.internal.engine.common.Engine;
import org.troupe.emulator.internal.failure.RunFailure;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.monitoring.internal.counters.Count;
import org.troupe.monitoring.internal.counters.Counts;
import org.troupe.monitoring.internal.counters.DropCause;
import org.troupe.monitoring.internal.counters.Latencies;
import org.troupe.monitoring.internal.counters.Tally;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.result.RunResult.ClassResult;
import org.troupe.monitoring.internal.result.RunResult.CommunityAtStart;
import org.troupe.monitoring.internal.result.RunResult.Latency;
import org.troupe.monitoring.internal.result.RunResult.LinkLoad;
import org.troupe.monitoring.internal.result.RunResult.Quantile;
import org.troupe.monitoring.internal.result.RunResult.Timing;
import org.troupe.monitoring.internal.result.RunResult.Topology;
import org.troupe.monitoring.internal.result.RunResult.Traffic;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.topology.model.Link;
import org.troupe.scenarios.internal.topology.model.Network;

/** Works out the result of a run that has ended. {@code docs/metrics.md} defines each figure. */
public final class ResultBuilder {
  private final RunDriver run;
  private final Plan plan;
  private final Network network;
  private final Engine.Reading reading;
  private final Tally tally;
  private final Counts counts;

  public ResultBuilder(RunDriver run) {
    this.run = run;
    plan = run.plan();
    network = plan.network();
    reading = run.read(true);
    tally = reading.tally();
    counts = tally.counts(true);
    long unended = tally.total().outstanding();
    if (unended != 0 && !run.isPartial()) {
      throw new RunFailure(unended + " requests never ended; run with --check to find them", null);
    }
  }

  public RunResult build(long setupNanos, long runNanos, int threads) {
    FinalState state = FinalState.of(plan, run.inspect(true));
    long satisfied = counts.get(Count.SATISFIED);
    Traffic bytes = Traffic.of(counts::bytes);
    Engine.Usage usage = run.usage();
    return new RunResult(
        plan.scenario().strategy(),
        plan.scenario().policy(),
        plan.scenario().seed(),
        run.isPartial(),
        counts.ended(),
        satisfied,
        counts.get(Count.FAILED),
        counts.get(Count.CACHE_HITS),
        counts.sourceHits(),
        counts.get(Count.AGGREGATED),
        counts.get(Count.RETRANSMISSIONS),
        counts.hitRatio(),
        latency(),
        (double) counts.get(Count.DATA_HOPS) / satisfied,
        Nanos.toMillis(counts.get(Count.LEADER_WAIT_NANOS)) / counts.ended(),
        counts.get(Count.LEADER_LOOKUPS),
        counts.get(Count.LEADER_TIMEOUTS),
        state.occupancy(),
        state.diversity(),
        (double) counts.get(Count.LOOKUP_HITS)
            / (counts.get(Count.LOOKUP_HITS) + counts.get(Count.LOOKUP_MISSES)),
        1 - (double) counts.get(Count.DATA_HOPS) / counts.get(Count.SOURCE_HOPS),
        counts.get(Count.STRETCH_MILLIONTHS) / 1e6 / satisfied,
        counts.get(Count.INSERTIONS) + counts.get(Count.EVICTIONS),
        perSecond(bytes.total()),
        measuredSeconds(),
        Traffic.of(counts::packets),
        bytes,
        counts.get(Count.CONTROL_MESSAGES),
        drops(),
        linkLoad(),
        state.sourceLoad(),
        new LinkedHashMap<>(tally.schemeCounters()),
        classes(),
        state.routers(),
        new Topology(
            network.routers(), network.consumers(), network.sources(), network.links().size()),
        communities(),
        run.elections().elections(),
        List.copyOf(run.faults().events()),
        run.series().samples(run.progress().now(), tally.total()),
        distribution(),
        plan.schemes(),
        notes(),
        state.digest(),
        new Timing(
            Nanos.toSeconds(setupNanos),
            Nanos.toSeconds(runNanos),
            tally.total().get(Count.EVENTS),
            threads,
            usage.partitions(),
            usage.parallelWindows(),
            usage.lateness()));
  }

  private Latency latency() {
    Latencies waits = tally.latencies(true);
    return new Latency(
        counts.meanLatencyMillis(),
        waits.quantileMillis(0.5),
        waits.quantileMillis(0.95),
        waits.quantileMillis(0.99),
        waits.maxMillis());
  }

  private List<Quantile> distribution() {
    Latencies waits = tally.latencies(true);
    List<Quantile> quantiles = new ArrayList<>();
    for (int percent = 0; percent <= 100 && waits.count() > 0; percent++) {
      double share = percent / 100.0;
      quantiles.add(
          new Quantile(share, share < 1 ? waits.quantileMillis(share) : waits.maxMillis()));
    }
    return quantiles;
  }

  private double measuredSeconds() {
    Engine.Progress progress = run.progress();
    long end = Math.min(progress.now(), progress.lastRequestAt());
    return Nanos.toSeconds(Math.max(0, end - progress.firstMeasuredAt()));
  }

  private double perSecond(long amount) {
    return measuredSeconds() == 0 ? Double.NaN : amount / measuredSeconds();
  }

  private Map<String, Long> drops() {
    Map<String, Long> drops = new LinkedHashMap<>();
    for (DropCause cause : DropCause.values()) {
      drops.put(cause.name().toLowerCase(Locale.ROOT), counts.drops(cause));
    }
    return drops;
  }

  private LinkLoad linkLoad() {
    long[] faceBytes = reading.measuredFaceBytes();
    long sum = 0;
    long most = 0;
    int links = 0;
    List<String> busiest = List.of();
    for (int face = 0; face < faceBytes.length; face += 2) {
      Link link = network.linkOf(face);
      if (network.isRouter(link.a()) && network.isRouter(link.b())) {
        long bytes = faceBytes[face] + faceBytes[face + 1];
        links++;
        sum += bytes;
        if (bytes > most) {
          most = bytes;
          busiest = List.of(network.id(link.a()), network.id(link.b()));
        }
      }
    }
    return new LinkLoad(perSecond(sum) / links, perSecond(most), busiest);
  }

  private Map<String, ClassResult> classes() {
    Map<String, ClassResult> results = new LinkedHashMap<>();
    for (String name : plan.workload().classes()) {
      Counts own = tally.ofClass(results.size());
      results.put(
          name,
          new ClassResult(
              own.ended(),
              own.get(Count.FAILED),
              own.hitRatio(),
              own.meanLatencyMillis(),
              (double) own.get(Count.DATA_HOPS) / own.get(Count.SATISFIED)));
    }
    return results;
  }

  private List<CommunityAtStart> communities() {
    CommunityTable communityTable = plan.context().communityTable();
    List<CommunityAtStart> communities = new ArrayList<>();
    for (int id = 0; id < communityTable.size(); id++) {
      List<String> members = communityTable.members(id).stream().map(network::id).toList();
      communities.add(
          new CommunityAtStart(id, communityTable.hasLeaders() ? members.get(0) : null, members));
    }
    return communities;
  }

  private List<String> notes() {
    Set<String> notes = new LinkedHashSet<>(plan.notes());
    notes.addAll(run.faults().notes(!run.isPartial()));
    return List.copyOf(notes);
  }
}
