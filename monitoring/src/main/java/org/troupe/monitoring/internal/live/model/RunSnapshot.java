package org.troupe.monitoring.internal.live.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.troupe.monitoring.internal.result.RunResult.Lateness;
import org.troupe.monitoring.internal.result.RunResult.RouterCounts;
import org.troupe.monitoring.internal.result.RunResult.Traffic;

/**
 * A run at one moment, never changed once published. Counts start with the run, warm-up included.
 *
 * @param progress the share of the run that is done, or NaN for a run without an end
 * @param drops by cause
 * @param routers by router number; empty unless series for each router were asked for
 * @param linkBytes both ways, in the order of {@link MapView#links}; empty on a large map
 */
public record RunSnapshot(
    double timeS,
    double progress,
    long events,
    Requests requests,
    DurationHistogram latency,
    Traffic messages,
    Traffic bytes,
    Map<String, Long> drops,
    Tables tables,
    Lookups lookups,
    DurationHistogram elections,
    Pace pace,
    Health health,
    List<RouterCounts> routers,
    long[] linkBytes) {

  /** What there is to see before the first event. */
  public static final RunSnapshot START =
      new RunSnapshot(
          0,
          0,
          0,
          new Requests(0, 0, 0, 0, 0),
          DurationHistogram.empty(DurationHistogram.LATENCY),
          new Traffic(0, 0, 0, 0),
          new Traffic(0, 0, 0, 0),
          Map.of(),
          new Tables(0, 0, 0),
          new Lookups(0, 0, 0),
          DurationHistogram.empty(DurationHistogram.ELECTION),
          Pace.VIRTUAL,
          new Health(List.of(), List.of(), List.of(), List.of()),
          List.of(),
          new long[0]);

  /** Requests that have ended, by outcome, and what happened to some on their way. */
  public record Requests(
      long cacheHits, long sourceHits, long failed, long aggregated, long retransmissions) {
    public long ended() {
      return cacheHits + sourceHits + failed;
    }
  }

  /** Entries in all routers together. */
  public record Tables(long cached, long capacity, long pending) {}

  /** Questions to leaders, those that got no answer, and the time that all of them took. */
  public record Lookups(long asked, long timedOut, double waitedS) {}

  /**
   * How the wall clock is doing.
   *
   * @param lateness of all events so far; null under the virtual clock
   * @param lagS the real time by which the run now trails the wall clock
   */
  public record Pace(@Nullable Lateness lateness, double lagS, boolean keepingUp) {
    public static final Pace VIRTUAL = new Pace(null, 0, true);
  }

  /**
   * What is up and what is down. Routers and links go by their places in the {@link MapView}.
   *
   * @param leaders hosts of live leaders; a split community has one on each side
   * @param crashedLeaders hosts whose leader crashed, until that fault ends
   */
  public record Health(
      List<Integer> leaders,
      List<Integer> crashedLeaders,
      List<Integer> downRouters,
      List<Integer> downLinks) {}
}
