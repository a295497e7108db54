package org.troupe.strategies.internal.scheme.pepc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PopularityTableTest {
  private static PopularityTable table(double lambda, int expiry) {
    return new PopularityTable(
        new PepcParameters(0.2, 0.6, 1, new Decay(lambda), 0.125, 1, false, expiry));
  }

  @ParameterizedTest
  @CsvSource({"0.125, 0", "0.9, 0", "0, 0", "0.125, 1", "0.5, 3"})
  void agreesWithTheEquationsAppliedToEveryEntryInEveryPeriod(double lambda, int expiry) {
    PopularityTable table = table(lambda, expiry);
    Map<Integer, Double> eager = new TreeMap<>();
    Map<Integer, Integer> lastAsked = new TreeMap<>();
    Random random = new Random(1);
    for (int period = 0; period < 100; period++) {
      table.advance(1);
      eager.replaceAll((name, old) -> lambda * old);
      for (int i = random.nextInt(12); i > 0; i--) {
        int name = random.nextInt(20);
        int requests = 1 + random.nextInt(9);
        table.add(name, requests);
        eager.merge(name, (1 - lambda) * requests, Double::sum);
        lastAsked.put(name, period);
      }
      table.dropExpired();
      int now = period;
      eager.keySet().removeIf(name -> expiry > 0 && now - lastAsked.get(name) >= expiry);

      var all = eager.values().stream().mapToDouble(score -> score).summaryStatistics();
      for (int name = 0; name < 20; name++) {
        double expected = eager.getOrDefault(name, 0.0);
        assertThat(table.popularity(name)).isCloseTo(expected, within(1e-5));
        assertThat(table.isPopular(name)).isEqualTo(expected >= all.getAverage());
        assertThat(table.reaches(name, 0.37))
            .isEqualTo(all.getMax() > 0 && expected / all.getMax() >= 0.37);
      }
    }
  }

  @Test
  void namesThatTieOnPaperTieDespiteRounding() {
    PopularityTable table = table(0.3, 0);
    table.advance(1);
    table.add(1, 7);
    for (int i = 0; i < 7; i++) {
      table.add(2, 1);
    }
    table.advance(5);
    for (int name : new int[] {1, 2}) {
      assertThat(table.isPopular(name)).isTrue();
      assertThat(table.reaches(name, 1)).isTrue();
    }
  }
}
