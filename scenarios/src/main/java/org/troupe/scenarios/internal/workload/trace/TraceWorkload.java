package org.troupe.scenarios.internal.workload.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.workload.model.Catalog;
import org.troupe.scenarios.internal.workload.model.RequestStream;
import org.troupe.scenarios.internal.workload.model.SourceShares;
import org.troupe.scenarios.internal.workload.model.Workload;
import org.troupe.scenarios.internal.workload.trace.io.TraceSpec;
import org.troupe.scenarios.internal.workload.trace.io.TraceTimes;

/**
 * A trace's requests on one map. Each stream goes through the trace again. Times and consumers that
 * it lacks are drawn from the seed.
 */
public final class TraceWorkload implements Workload {
  private final TraceSurvey survey;
  private final ReplaySpec spec;
  private final long seed;
  private final TraceCatalog catalog;
  private final TraceConsumers consumers;
  private final long end;

  private record CatalogKey(
      TraceSurvey survey,
      Network network,
      @Nullable SourceShares shares,
      int bytes,
      long freshness) {}

  /** Reads the trace, unless the cache has it. */
  public TraceWorkload(
      TraceSpec trace,
      ReplaySpec spec,
      Network network,
      @Nullable SourceShares shares,
      long seed,
      SetupCache cache) {
    this.spec = spec;
    this.seed = seed;
    survey = cache.get(trace, TraceSurvey.class, () -> TraceSurvey.of(trace));
    if (survey.count() <= spec.warmup()) {
      throw survey.errorAtEnd(
          "the trace ends after %s requests, so workload.warmup = %s leaves none to measure"
              .formatted(survey.count(), spec.warmup()));
    }
    consumers = new TraceConsumers(survey, spec, network, seed);
    catalog =
        cache.get(
            new CatalogKey(survey, network, shares, spec.bytes(), spec.freshness()),
            TraceCatalog.class,
            () -> new TraceCatalog(survey, network, shares, spec.bytes(), spec.freshness()));
    end = survey.timed() ? survey.end() : lastArrival();
  }

  private UniformRandomProvider arrivals() {
    return RandomSource.SPLIT_MIX_64.create(Seeds.derive(seed, "trace arrivals", 0));
  }

  private long lastArrival() {
    UniformRandomProvider arrivals = arrivals();
    long time = 0;
    for (long taken = 0; taken < survey.count(); taken++) {
      time = arrivalAfter(time, arrivals);
    }
    return time;
  }

  private long arrivalAfter(long time, UniformRandomProvider arrivals) {
    double gap = -StrictMath.log(1 - arrivals.nextDouble()) / spec.rate() * Nanos.SECOND;
    if (!(time + gap <= TraceTimes.MAX_NANOS)) {
      throw new BadInputException(
          survey.path() + ": at this workload.rate the trace lasts more than 100 years");
    }
    return time + Math.round(gap);
  }

  /** What was assumed, each to be said once. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(survey.notes());
    long measured = survey.count() - spec.warmup();
    if (spec.requests() != ReplaySpec.ALL && measured < spec.requests()) {
      notes.add(
          "the trace ends after " + measured + " measured requests, short of workload.requests");
    }
    if (!survey.timed()) {
      notes.add("no times are read, so requests arrive as a Poisson stream at workload.rate");
    } else if (survey.shifted()) {
      notes.add("times are counted from the first request");
    }
    notes.addAll(consumers.notes());
    return notes;
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public RequestStream open() {
    return new Replay();
  }

  @Override
  public long expectedEnd() {
    return end;
  }

  @Override
  public double rate() {
    boolean timed = survey.timed() && end > survey.start();
    return timed ? (survey.count() - 1) / Nanos.toSeconds(end - survey.start()) : spec.rate();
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
    private final TraceCursor requests = survey.open();
    private final boolean timed = survey.timed();
    private final UniformRandomProvider arrivals = arrivals();
    private final IntUnaryOperator consumerOf = consumers.forOnePass();
    private long taken;
    private long time;
    private int consumer;

    @Override
    public boolean next() {
      if (taken == survey.count()) {
        return false;
      }
      if (!requests.next() || (timed && requests.time() < time)) {
        throw new BadInputException(survey.path() + ": " + FileCursor.CHANGED);
      }
      time = timed ? requests.time() : arrivalAfter(time, arrivals);
      consumer = consumerOf.applyAsInt(requests.user());
      taken++;
      return true;
    }

    @Override
    public long time() {
      return time;
    }

    @Override
    public int consumer() {
      return consumer;
    }

    @Override
    public int name() {
      return requests.name();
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
      requests.close();
    }
  }
}
