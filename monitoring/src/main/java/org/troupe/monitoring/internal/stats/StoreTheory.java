package org.troupe.monitoring.internal.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The hit ratio that theory gives one store under independent Zipf requests.
 *
 * @param che the approximation of Che, Tung and Wang (2002) for LRU, or its extension by Martina,
 *     Garetto and Leonardi (2014) for FIFO and random; NaN for any other rule
 * @param optimum that of a store which always holds the most popular names
 */
public record StoreTheory(double che, double optimum) {
  /** From here on, ranks within a thousandth of one another are taken together. */
  private static final int SINGLE_RANKS = 1000;

  /** So many names, each asked for in proportion to this weight. */
  private record Band(long names, double weight) {}

  /** The policy is empty if the store does not take every name that it missed. */
  public static StoreTheory of(
      long catalog, double alpha, double plateau, long size, String policy) {
    List<Band> top = bands(0, Math.min(size, catalog), alpha, plateau);
    List<Band> all = new ArrayList<>(top);
    all.addAll(bands(size, catalog, alpha, plateau));
    double total = sum(all, weight -> weight);
    double che =
        switch (policy) {
          case "lru" -> hits(all, size, requests -> -Math.expm1(-requests));
          case "fifo", "random" -> hits(all, size, requests -> 1 - 1 / (1 + requests));
          default -> Double.NaN;
        };
    return new StoreTheory(che / total, sum(top, weight -> weight) / total);
  }

  private static List<Band> bands(long from, long to, double alpha, double plateau) {
    List<Band> bands = new ArrayList<>();
    for (long rank = from; rank < to; ) {
      long names = Math.min(to - rank, 1 + rank / SINGLE_RANKS);
      double middle = rank + (names + 1) / 2.0;
      bands.add(new Band(names, Math.pow((middle + plateau) / (1 + plateau), -alpha)));
      rank += names;
    }
    return bands;
  }

  /**
   * Finds the time for which the store remembers, by bisection of its logarithm.
   *
   * @param held the chance that a name is stored, from its expected requests in that time
   */
  private static double hits(List<Band> bands, long size, DoubleUnaryOperator held) {
    double low = -50;
    double high = 500;
    while (high - low > 1e-7) {
      double middle = (low + high) / 2;
      double time = Math.exp(middle);
      if (sum(bands, weight -> held.applyAsDouble(weight * time)) < size) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double time = Math.exp(low);
    return sum(bands, weight -> weight * held.applyAsDouble(weight * time));
  }

  private static double sum(List<Band> bands, DoubleUnaryOperator ofWeight) {
    return bands.stream()
        .mapToDouble(band -> band.names() * ofWeight.applyAsDouble(band.weight()))
        .sum();
  }
}
