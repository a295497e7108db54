package org.troupe.scenarios.internal.workload.trace;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.workload.model.Catalog;

/** A trace's names in order of first appearance. It grows only during the first pass. */
final class TraceCatalog implements Catalog {
  static final int UNKNOWN = -1;

  private static final int MAX_DIGITS = 18;

  private final Network network;
  private final long freshness;
  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList sizes = new IntArrayList();
  private long totalBytes;

  TraceCatalog(Network network, long freshness) {
    this.network = network;
    this.freshness = freshness;
    numbers.defaultReturnValue(UNKNOWN);
  }

  int find(String label) {
    return numbers.getInt(label);
  }

  void add(String label, int bytes) {
    numbers.put(label, labels.size());
    labels.add(label);
    sources.add(owner(label));
    sizes.add(bytes);
    totalBytes += bytes;
  }

  private int owner(String label) {
    int end = label.startsWith("/") ? label.indexOf('/', 1) : -1;
    int named = end < 0 ? Network.NONE : network.find(label.substring(1, end));
    if (named != Network.NONE && network.isSource(named)) {
      return named;
    }
    // Mixed again, so that a name's source says nothing about its home under hash routing.
    return network.firstSource() + Math.floorMod(Seeds.mix(hash(label)), network.sources());
  }

  private static long hash(String label) {
    long hash = 0;
    for (int at = 0; at < label.length(); at++) {
      hash = Seeds.mix(hash + label.charAt(at));
    }
    return hash >>> 1;
  }

  @Override
  public int size() {
    return labels.size();
  }

  @Override
  public int sourceOf(int name) {
    return sources.getInt(name);
  }

  @Override
  public int bytes(int name) {
    return sizes.getInt(name);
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
