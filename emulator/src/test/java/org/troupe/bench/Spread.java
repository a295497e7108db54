package org.troupe.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;

/** Repeated measurements of one figure. */
record Spread(double median, double least, double most) {
  /** The two sides of a comparison. */
  record Pair<T>(T tried, T plain) {}

  /** Each side goes first in turn, so that a drift of the machine favours neither. */
  static <T> List<Pair<T>> pairs(int count, Callable<T> tried, Callable<T> plain) throws Exception {
    List<Pair<T>> pairs = new ArrayList<>();
    for (int pair = 0; pair < count; pair++) {
      T first = (pair % 2 == 0 ? plain : tried).call();
      T second = (pair % 2 == 0 ? tried : plain).call();
      pairs.add(pair % 2 == 0 ? new Pair<>(second, first) : new Pair<>(first, second));
    }
    return pairs;
  }

  static <T> Spread of(List<T> samples, ToDoubleFunction<T> figure) {
    double[] sorted = samples.stream().mapToDouble(figure).sorted().toArray();
    int last = sorted.length - 1;
    return new Spread((sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[0], sorted[last]);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.4g (%.4g to %.4g)", median, least, most);
  }
}
