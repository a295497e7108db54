package org.troupe.monitoring.internal.live.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BoundedHistoryTest {
  @Test
  void forgetsTheOldestAndKeepsTheNumbering() {
    BoundedHistory<String> recent = new BoundedHistory<>(3);
    List.of("a", "b", "c", "d", "e").forEach(recent::add);

    assertThat(recent.from(0)).isEqualTo(new BoundedHistory.Slice<>(List.of("c", "d", "e"), 5));
    assertThat(recent.from(4).items()).containsExactly("e");
    assertThat(recent.from(9).items()).isEmpty();
  }
}
