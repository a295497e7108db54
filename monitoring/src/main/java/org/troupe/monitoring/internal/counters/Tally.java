package org.troupe.monitoring.internal.counters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that the actors on one thread have counted, or the sum of several such. What measured
 * requests caused is kept apart from the rest. Actors only ever write to it.
 */
public final class Tally {
  private final Counts measured = new Counts();
  private final Counts unmeasured = new Counts();
  private final Latencies measuredLatencies = new Latencies();
  private final Latencies unmeasuredLatencies = new Latencies();
  private final Latencies measuredDownloads = new Latencies();
  private final Latencies unmeasuredDownloads = new Latencies();
  private final List<Counts> byClass = new ArrayList<>();
  private final Map<String, Long> schemeCounters = new TreeMap<>();
  private long measuredUntil;

  public Counts counts(boolean isMeasured) {
    return isMeasured ? measured : unmeasured;
  }

  public Latencies latencies(boolean isMeasured) {
    return isMeasured ? measuredLatencies : unmeasuredLatencies;
  }

  public Latencies downloadTimes(boolean isMeasured) {
    return isMeasured ? measuredDownloads : unmeasuredDownloads;
  }

  /** When the last measured download so far ended. */
  public long measuredUntil() {
    return measuredUntil;
  }

  public void extendMeasuredUntil(long time) {
    measuredUntil = Math.max(measuredUntil, time);
  }

  /** The counts of one class's measured requests. */
  public Counts ofClass(int requestClass) {
    while (byClass.size() <= requestClass) {
      byClass.add(new Counts());
    }
    return byClass.get(requestClass);
  }

  /** The schemes' own counters, by name. */
  public Map<String, Long> schemeCounters() {
    return schemeCounters;
  }

  /** A copy of the counts, warm-up included. */
  public Counts total() {
    Counts total = new Counts();
    total.addAll(measured);
    total.addAll(unmeasured);
    return total;
  }

  /** A copy of the latencies, warm-up included. */
  public Latencies allLatencies() {
    return measuredLatencies.plus(unmeasuredLatencies);
  }

  /** A copy of the download times, warm-up included. */
  public Latencies allDownloadTimes() {
    return measuredDownloads.plus(unmeasuredDownloads);
  }

  /** Adds only the plain counts, which is cheap. */
  public void addCounts(Tally other) {
    measured.addAll(other.measured);
    unmeasured.addAll(other.unmeasured);
  }

  public void addAll(Tally other) {
    addCounts(other);
    measuredLatencies.addAll(other.measuredLatencies);
    unmeasuredLatencies.addAll(other.unmeasuredLatencies);
    measuredDownloads.addAll(other.measuredDownloads);
    unmeasuredDownloads.addAll(other.unmeasuredDownloads);
    extendMeasuredUntil(other.measuredUntil);
    for (int requestClass = 0; requestClass < other.byClass.size(); requestClass++) {
      ofClass(requestClass).addAll(other.byClass.get(requestClass));
    }
    other.schemeCounters.forEach((name, count) -> schemeCounters.merge(name, count, Long::sum));
  }
}
