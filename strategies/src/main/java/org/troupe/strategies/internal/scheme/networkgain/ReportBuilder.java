package org.troupe.strategies.internal.scheme.networkgain;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.troupe.strategies.internal.popularity.CappedCounts;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Report;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.RouterReport;

/** Gathers a round's counts into one Report. */
final class ReportBuilder {
  /** Bounds a Report. A name that first comes after so many others is hardly a popular one. */
  private static final int MOST_NAMES = 1 << 16;

  private final Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
  private final List<RouterReport> routers = new ArrayList<>();

  void add(int name, int requests) {
    if (counts.size() < MOST_NAMES || counts.containsKey(name)) {
      CappedCounts.add(counts, name, requests);
    }
  }

  void add(RouterReport router) {
    routers.add(router);
  }

  void add(Report report) {
    for (int i = 0; i < report.names().length; i++) {
      add(report.names()[i], report.counts()[i]);
    }
    routers.addAll(report.routers());
  }

  int routers() {
    return routers.size();
  }

  /** Everything since the last call. */
  Report take() {
    Report report =
        new Report(
            counts.keySet().toIntArray(), counts.values().toIntArray(), List.copyOf(routers));
    counts.clear();
    routers.clear();
    return report;
  }
}
