package org.troupe.emulator.internal.observe.trace;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.scenarios.internal.topology.model.Network;

/** ndnSIM's CsTracer: each node's hits and misses in each period. */
final class CacheTracer extends PeriodicTracer {
  static final String FILE = "cs-trace.txt";

  private final List<String> names;
  private final long[] hits;
  private final long[] misses;

  CacheTracer(Network network, long period, Path folder) {
    super(folder.resolve(FILE), period);
    this.names = NdnSimText.names(network);
    hits = new long[network.size()];
    misses = new long[network.size()];
    // ndnSIM ends this header, and no row, with a tab.
    writeCells("Time", "Node", "Type", "Packets", "");
  }

  @Override
  void count(Observation observation) {
    if (observation instanceof Observation.Lookup lookup) {
      long[] counts = lookup.hit() ? hits : misses;
      counts[lookup.node()]++;
    }
  }

  @Override
  void report(String time) {
    for (int node = 0; node < names.size(); node++) {
      writeCells(time, names.get(node), "CacheHits", Long.toString(hits[node]));
      writeCells(time, names.get(node), "CacheMisses", Long.toString(misses[node]));
    }
    Arrays.fill(hits, 0);
    Arrays.fill(misses, 0);
  }
}
