package org.troupe.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FieldSizesTest {
  private record Numbers(boolean a, byte b, short c, char d, int e, float f, long g, double h) {}

  private record Chain(int router, Chain earlier) {}

  private record Payload(int name, int bytes) {}

  private record Content(byte[] bytes) {}

  private static class Base {
    final long inherited = System.nanoTime();
  }

  private static final class Plain extends Base {
    final List<Plain> others = new ArrayList<>();
  }

  private final FieldSizes sizes = new FieldSizes();

  @Test
  void countsJavasWidths() {
    assertThat(sizes.of(new Numbers(true, (byte) 0, (short) 0, 'a', 0, 0, 0, 0))).isEqualTo(30);
    assertThat(sizes.of(DayOfWeek.MONDAY)).isOne();
    assertThat(sizes.of("né")).isEqualTo(3);
    assertThat(sizes.of(BitSet.valueOf(new long[] {256}))).isEqualTo(2);
  }

  @Test
  void countsWhatContainersHold() {
    Chain chain = new Chain(1, new Chain(2, null));
    assertThat(sizes.of(List.of(chain, chain))).isEqualTo(16);
    assertThat(sizes.of(Map.of(1, new long[3]))).isEqualTo(28);
  }

  @Test
  void leavesOutOnlyTheClaimItself() {
    assertThat(sizes.of(new Payload(1, 1000))).isEqualTo(4);
    assertThat(sizes.of(new Content(new byte[9]))).isEqualTo(9);
  }

  @Test
  void followsSuperclassesAndEndsACycle() {
    Plain plain = new Plain();
    plain.others.add(plain);
    assertThat(sizes.of(plain)).isEqualTo(8);
  }
}
