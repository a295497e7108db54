package org.troupe.scenarios.internal.workload.trace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.workload.model.Catalog;
import org.troupe.scenarios.internal.workload.model.SourceShares;
import org.troupe.scenarios.internal.workload.trace.io.TraceRows;

/** A trace's names in order of first appearance, each with its source on one map. */
final class TraceCatalog implements Catalog {
  private static final int MAX_DIGITS = 18;

  private final TraceSurvey survey;
  private final Labels labels;
  private final int usualBytes;
  private final long freshness;
  private final int[] sources;
  private final long totalBytes;

  TraceCatalog(
      TraceSurvey survey,
      Network network,
      @Nullable SourceShares shares,
      int usualBytes,
      long freshness) {
    this.survey = survey;
    this.usualBytes = usualBytes;
    this.freshness = freshness;
    labels = survey.names();
    sources = new int[labels.size()];
    Arrays.setAll(
        sources,
        name ->
            network.sources() == 1
                ? network.firstSource()
                : owner(labels.get(name), network, shares));
    totalBytes = IntStream.range(0, sources.length).mapToLong(this::bytes).sum();
  }

  @Override
  public int size() {
    return sources.length;
  }

  @Override
  public int sourceOf(int name) {
    return sources[name];
  }

  @Override
  public int bytes(int name) {
    int bytes = survey.bytes(name);
    return bytes == TraceRows.NO_SIZE ? usualBytes : bytes;
  }

  private static int owner(String label, Network network, @Nullable SourceShares shares) {
    int end = label.startsWith("/") ? label.indexOf('/', 1) : -1;
    int named = end < 0 ? Network.NONE : network.find(label.substring(1, end));
    if (named != Network.NONE && network.isSource(named)) {
      return named;
    }
    // Mixed again, so that a name's source says nothing about its home under hash routing.
    long mixed = Seeds.mix(hash(label));
    return network.firstSource()
        + (shares == null ? Math.floorMod(mixed, network.sources()) : shares.choose(mixed));
  }

  private static long hash(String label) {
    long hash = 0;
    for (int at = 0; at < label.length(); at++) {
      hash = Seeds.mix(hash + label.charAt(at));
    }
    return hash >>> 1;
  }

  @Override
  public double meanBytes() {
    return (double) totalBytes / size();
  }

  @Override
  public long freshness(int name) {
    return freshness;
  }

  @Override
  public boolean expires() {
    return freshness != Nanos.NEVER;
  }

  @Override
  public String label(int name) {
    return labels.get(name);
  }

  @Override
  public long number(int name) {
    String label = labels.get(name);
    int start = label.lastIndexOf('/') + 1;
    boolean numeric = start < label.length() && label.length() - start <= MAX_DIGITS;
    for (int at = start; numeric && at < label.length(); at++) {
      numeric = label.charAt(at) >= '0' && label.charAt(at) <= '9';
    }
    return numeric ? Long.parseLong(label, start, label.length(), 10) : hash(label);
  }
}
