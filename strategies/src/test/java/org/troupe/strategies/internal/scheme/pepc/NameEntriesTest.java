package org.troupe.strategies.internal.scheme.pepc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NameEntriesTest {
  @Test
  void holdsWhatAMapHoldsWhileItsArrayGrows() {
    SplittableRandom random = new SplittableRandom(1);
    NameEntries entries = new NameEntries(true);
    Map<Integer, Long> expected = new HashMap<>();

    for (long step = 0; step < 20_000; step++) {
      int name = random.nextInt(1 << random.nextInt(1, 18));
      assertThat(entries.get(name)).isEqualTo(expected.getOrDefault(name, NameEntries.ABSENT));
      entries.put(name, step);
      expected.put(name, step);
    }

    assertThat(entries.size()).isEqualTo(expected.size());
    assertThat(IntStream.of(entries.names()).sorted().boxed().toList())
        .isEqualTo(expected.keySet().stream().sorted().toList());
  }
}
