package org.troupe.actors.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SlotTableTest {
  @Property(tries = 50, seed = "1")
  void behavesAsAMapWhetherItScansOrHashes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int names) {
    SplittableRandom random = new SplittableRandom(seed);
    SlotTable slots = new SlotTable(random.nextInt(50));
    Map<Integer, Integer> model = new HashMap<>();
    for (int step = 0; step < 1000; step++) {
      int name = random.nextInt(names);
      assertThat(slots.find(name)).isEqualTo(model.getOrDefault(name, SlotTable.ABSENT));
      if (model.containsKey(name)) {
        slots.remove(model.remove(name));
      } else {
        int slot = slots.add(name);
        assertThat(slot).isLessThan(names).isNotIn(model.values());
        model.put(name, slot);
      }
    }
    assertThat(Arrays.stream(slots.names()).boxed())
        .containsExactlyInAnyOrderElementsOf(model.keySet());
  }
}
