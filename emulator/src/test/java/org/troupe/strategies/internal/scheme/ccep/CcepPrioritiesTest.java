package org.troupe.strategies.internal.scheme.ccep;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.scheme.Setups;

class CcepPrioritiesTest {
  @Test
  void countsGoOnPastTheLargestInt() {
    Setup setup = Setups.of("topology { generator = path, routers = 1 }");
    CcepPriorities priorities =
        new CcepPriorities(setup, 0, CcepPriorities.EvictionOrder.FAR_FIRST) {
          {
            requests.put(0, Integer.MAX_VALUE);
          }
        };
    priorities.onInsert(0, 0);
    priorities.countRequest(0);
    priorities.onHit(0, 0);
    priorities.countRequest(1);
    assertThat(priorities.beatsVictim(1)).isFalse();
    assertThat(priorities.ofCaching(1)).isEqualTo(0x1p-31);
  }
}
