package org.troupe.strategies.internal.scheme.networkgain.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PopularityEstimatorTest {
  private static NameStats ask(PopularityEstimator popularity, int name, int rounds) {
    NameStats stats = popularity.update(new int[] {name}, new int[] {40}).get(0);
    for (int round = 1; round < rounds; round++) {
      popularity.update(new int[] {name}, new int[] {40});
    }
    return stats;
  }

  @Test
  void aLongReignEndsSoonAfterAShift() {
    PopularityEstimator popularity = new PopularityEstimator(10, 100);
    // Long enough for the shortest half-life's counts to be rescaled.
    NameStats old = ask(popularity, 1, 3000);
    assertThat(popularity.share(old)).isBetween(0.99, 1.02);
    NameStats fresh = ask(popularity, 2, 20);
    assertThat(popularity.share(fresh)).isGreaterThan(0.9);
    assertThat(popularity.share(old)).isLessThan(0.1);
  }

  @Test
  void theTableIsBoundedAndKeepsWhatIsPopularOrPlanned() {
    PopularityEstimator popularity = new PopularityEstimator(1000, 100);
    NameStats popular = ask(popularity, 1, 1);
    NameStats planned = popularity.update(new int[] {2}, new int[] {1}).get(0);
    planned.setHolders(new int[] {0});
    int[] once = new int[50];
    Arrays.fill(once, 1);
    for (int first = 10; first < 1000; first += once.length) {
      popularity.update(IntStream.range(first, first + once.length).toArray(), once);
      popularity.prune();
      assertThat(popularity.known()).hasSizeLessThanOrEqualTo(100).contains(popular, planned);
    }
  }
}
