package org.troupe.scenarios.internal.workload.trace;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.workload.trace.io.TraceRows;
import org.troupe.scenarios.internal.workload.trace.io.TraceSpec;

/**
 * A trace's demand in figures. What the trace does not give is NaN or null.
 *
 * @param bytes of all requests
 * @param uniqueBytes of all names
 * @param onceShare the share of the names that are asked for exactly once
 */
public record TraceStatistics(
    String format,
    long requests,
    int names,
    @Nullable Integer users,
    double spanS,
    double rate,
    @Nullable Long bytes,
    @Nullable Long uniqueBytes,
    double onceShare,
    double zipfAlpha,
    List<String> notes) {
  /** Below this count the ranks are mostly chance, and the names never asked for are missing. */
  private static final int LEAST_FITTED_COUNT = 5;

  private static final int LEAST_FITTED_NAMES = 10;
  private static final double STEEPEST = 10;
  private static final double PRECISION = 1e-4;

  public static TraceStatistics of(TraceSpec spec) {
    TraceSurvey survey = TraceSurvey.of(spec);
    long[] counts = new long[survey.names().size()];
    try (TraceCursor requests = survey.open()) {
      for (long taken = 0; taken < survey.count() && requests.next(); taken++) {
        counts[requests.name()]++;
      }
    }
    int[] sized =
        IntStream.range(0, counts.length)
            .filter(name -> survey.bytes(name) != TraceRows.NO_SIZE)
            .toArray();
    double span = survey.timed() ? Nanos.toSeconds(survey.end() - survey.start()) : Double.NaN;
    return new TraceStatistics(
        survey.files().stream()
            .map(file -> file.format().key())
            .distinct()
            .collect(Collectors.joining(", ")),
        survey.count(),
        counts.length,
        survey.users().size() == 0 ? null : survey.users().size(),
        span,
        span > 0 ? (survey.count() - 1) / span : Double.NaN,
        sized.length == 0
            ? null
            : IntStream.of(sized).mapToLong(name -> counts[name] * survey.bytes(name)).sum(),
        sized.length == 0 ? null : IntStream.of(sized).mapToLong(survey::bytes).sum(),
        (double) LongStream.of(counts).filter(count -> count == 1).count() / counts.length,
        zipfAlpha(counts),
        survey.notes());
  }

  /** The exponent of greatest likelihood, over the names that are asked for often enough. */
  static double zipfAlpha(long[] counts) {
    long[] often = LongStream.of(counts).filter(count -> count >= LEAST_FITTED_COUNT).toArray();
    long[] ranked = often.length < LEAST_FITTED_NAMES ? counts.clone() : often;
    if (ranked.length < 2) {
      return Double.NaN;
    }
    Arrays.sort(ranked);
    LongArrays.reverse(ranked);
    double[] logs = IntStream.rangeClosed(1, ranked.length).mapToDouble(StrictMath::log).toArray();
    double observed = meanLog(logs, rank -> ranked[rank]);
    // The likelihood peaks where the model's mean log rank, which falls with alpha, is the trace's.
    double low = 0;
    double high = STEEPEST;
    while (high - low > PRECISION) {
      double alpha = (low + high) / 2;
      if (meanLog(logs, rank -> Math.exp(-alpha * logs[rank])) > observed) {
        low = alpha;
      } else {
        high = alpha;
      }
    }
    return Math.round(low * 1000) / 1000.0;
  }

  private static double meanLog(double[] logs, IntToDoubleFunction weightOfRank) {
    double sum = 0;
    double weights = 0;
    for (int rank = 0; rank < logs.length; rank++) {
      double weight = weightOfRank.applyAsDouble(rank);
      sum += weight * logs[rank];
      weights += weight;
    }
    return sum / weights;
  }
}
