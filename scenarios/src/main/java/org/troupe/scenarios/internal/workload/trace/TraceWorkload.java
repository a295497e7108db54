package org.troupe.scenarios.internal.workload.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.text.FileLine;
import org.troupe.scenarios.internal.text.TextFiles;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.workload.model.Catalog;
import org.troupe.scenarios.internal.workload.model.RequestStream;
import org.troupe.scenarios.internal.workload.model.Workload;

/**
 * The requests of a trace file. A first pass checks every line and interns the names, so a run
 * never meets a bad one; each stream then reads the file again. Only the names stay in memory.
 */
public final class TraceWorkload implements Workload {
  private static final int MAX_NAMES = 50_000_000;

  private final TraceSpec spec;
  private final TraceLayout layout;
  private final Network network;
  private final long seed;
  private final TraceCatalog catalog;
  private final List<String> notes = new ArrayList<>();
  private long count;
  private long start;
  private long end;

  private TraceWorkload(TraceSpec spec, Network network, long seed) {
    this.spec = spec;
    this.layout = TraceLayout.of(spec);
    this.network = network;
    this.seed = seed;
    this.catalog = new TraceCatalog(network, spec.freshness());
  }

  public static TraceWorkload read(TraceSpec spec, Network network, long seed) {
    TextFiles.requireRereadable(spec.file());
    var workload = new TraceWorkload(spec, network, seed);
    try (TraceRows rows = workload.rows()) {
      workload.survey(rows);
    }
    return workload;
  }

  private TraceRows rows() {
    return new TraceRows(spec, layout, network, seed);
  }

  private void survey(TraceRows rows) {
    var resized = new BitSet();
    while (count - spec.warmup() < spec.requests() && rows.next()) {
      int name = catalog.find(rows.name());
      if (name != TraceCatalog.UNKNOWN) {
        resized.set(name, resized.get(name) || catalog.bytes(name) != rows.bytes());
      } else if (catalog.size() < MAX_NAMES) {
        catalog.add(rows.name(), rows.bytes());
      } else {
        throw rows.place()
            .error(
                String.format(Locale.ROOT, "more than the limit of %,d distinct names", MAX_NAMES));
      }
      start = count++ == 0 ? rows.time() : start;
      end = rows.time();
    }
    notes.addAll(rows.finish());
    requireEnough(rows.place());
    if (layout.time() == TraceLayout.ABSENT) {
      notes.add("no times are read, so requests arrive as a Poisson stream at workload.rate");
    } else if (rows.shifted()) {
      notes.add("times are counted from the first request");
    }
    if (layout.consumer() == TraceLayout.ABSENT
        && spec.consumer() == null
        && network.consumers() > 1) {
      notes.add("no consumers are read, so each request's is drawn at random");
    }
    if (!resized.isEmpty()) {
      notes.add(
          "names with more than one size, of which the first is used: " + resized.cardinality());
    }
  }

  private void requireEnough(FileLine last) {
    if (count == 0) {
      throw last.error("the trace ends without a request");
    }
    if (count <= spec.warmup()) {
      throw last.error(
          "the trace ends after "
              + count
              + " requests, so workload.warmup = "
              + spec.warmup()
              + " leaves none to measure");
    }
    if (spec.requests() != TraceSpec.ALL && count - spec.warmup() < spec.requests()) {
      notes.add(
          "the trace ends after "
              + (count - spec.warmup())
              + " measured requests, short of workload.requests");
    }
  }

  /** What the reader assumed, each to be said once. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public RequestStream open() {
    return new Replay(rows());
  }

  @Override
  public long expectedEnd() {
    return end;
  }

  @Override
  public double rate() {
    boolean timed = layout.time() != TraceLayout.ABSENT && end > start;
    return timed ? (count - 1) / Nanos.toSeconds(end - start) : spec.rate();
  }

  @Override
  public double alpha() {
    return Double.NaN;
  }

  @Override
  public List<String> classes() {
    return List.of();
  }

  private final class Replay implements RequestStream {
    private final TraceRows rows;
    private long taken;
    private int name;

    Replay(TraceRows rows) {
      this.rows = rows;
    }

    @Override
    public boolean next() {
      if (taken == count) {
        return false;
      }
      name = rows.next() ? catalog.find(rows.name()) : TraceCatalog.UNKNOWN;
      if (name == TraceCatalog.UNKNOWN) {
        throw rows.place().error("the trace changed while it was being run");
      }
      taken++;
      return true;
    }

    @Override
    public long time() {
      return rows.time();
    }

    @Override
    public int consumer() {
      return rows.consumer();
    }

    @Override
    public int name() {
      return name;
    }

    @Override
    public int requestClass() {
      return 0;
    }

    @Override
    public boolean measured() {
      return taken > spec.warmup();
    }

    @Override
    public void close() {
      rows.close();
    }
  }
}
