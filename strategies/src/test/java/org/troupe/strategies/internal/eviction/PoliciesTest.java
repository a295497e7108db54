package org.troupe.strategies.internal.eviction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.troupe.api.Parameter;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.eviction.slots.SlotHeap;
import org.troupe.strategies.internal.popularity.FrequencySketch;

class PoliciesTest {
  /** A set-up that knows only the parameters' defaults. */
  private static final Setup DEFAULTS =
      (Setup)
          Proxy.newProxyInstance(
              Setup.class.getClassLoader(),
              new Class<?>[] {Setup.class},
              (proxy, method, arguments) -> {
                Parameter<?> parameter = (Parameter<?>) arguments[0];
                return parameter.parse(parameter.defaultText());
              });

  /** The store's side of the contract, over one-letter names. */
  private static final class FakeStore {
    final TreeMap<Integer, Integer> slots = new TreeMap<>();
    final TreeMap<Integer, Integer> names = new TreeMap<>();
    final Policy policy;
    final int capacity;

    FakeStore(PolicyType type, int capacity, long seed) {
      this.policy = type.create(capacity, new Random(seed), DEFAULTS);
      this.capacity = capacity;
    }

    FakeStore request(String letters) {
      letters.chars().forEach(this::request);
      return this;
    }

    void request(int name) {
      if (slots.containsKey(name)) {
        policy.onHit(slots.get(name), name);
        return;
      }
      policy.onMiss(name);
      int slot = 0;
      while (names.containsKey(slot)) {
        slot++;
      }
      slots.put(name, slot);
      names.put(slot, name);
      policy.onInsert(slot, name);
      while (slots.size() > capacity || policy.overflows()) {
        remove(names.get(policy.victim()));
      }
    }

    void remove(int name) {
      int slot = slots.remove(name);
      names.remove(slot);
      policy.onRemove(slot, name);
    }

    String held() {
      StringBuilder letters = new StringBuilder();
      slots.keySet().forEach(letters::appendCodePoint);
      return letters.toString();
    }
  }

  private static String held(PolicyType type, int capacity, String requests) {
    return new FakeStore(type, capacity, 1).request(requests).held();
  }

  /** The paper's Figure 4, step by step, on plain lists whose oldest name comes first. */
  private static final class PaperArc {
    final List<Integer> t1 = new ArrayList<>();
    final List<Integer> t2 = new ArrayList<>();
    final List<Integer> b1 = new ArrayList<>();
    final List<Integer> b2 = new ArrayList<>();
    double p;

    void request(Integer name, int c) {
      if (t1.remove(name) || t2.remove(name)) {
        t2.add(name);
      } else if (b1.contains(name) || b2.contains(name)) {
        boolean inB2 = b2.contains(name);
        double ratio = (double) b2.size() / b1.size();
        p = inB2 ? Math.max(0, p - Math.max(1, 1 / ratio)) : Math.min(c, p + Math.max(1, ratio));
        replace(inB2);
        (inB2 ? b2 : b1).remove(name);
        t2.add(name);
      } else {
        makeRoom(c);
        t1.add(name);
      }
    }

    private void makeRoom(int c) {
      int all = t1.size() + t2.size() + b1.size() + b2.size();
      if (t1.size() == c) {
        t1.remove(0);
      } else if (t1.size() + b1.size() == c) {
        b1.remove(0);
        replace(false);
      } else if (all >= c) {
        if (all == 2 * c) {
          b2.remove(0);
        }
        replace(false);
      }
    }

    private void replace(boolean inB2) {
      if (!t1.isEmpty() && (t1.size() > p || (inB2 && t1.size() == p))) {
        b1.add(t1.remove(0));
      } else {
        b2.add(t2.remove(0));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 16})
  void arcHoldsWhatThePapersAlgorithmHolds(int capacity) {
    Random random = new Random(capacity);
    FakeStore store = new FakeStore(new Arc(), capacity, 1);
    PaperArc paper = new PaperArc();
    for (int step = 0; step < 5000; step++) {
      int name = random.nextInt(1 + random.nextInt(6 * capacity));
      store.request(name);
      paper.request(name, capacity);
      assertThat(store.slots.keySet())
          .as("after request %s", step)
          .containsExactlyElementsOf(
              Stream.concat(paper.t1.stream(), paper.t2.stream()).sorted().toList());
    }
  }

  @Test
  void gdsfKeepsAUsedNameUntilEvictionsHaveAgedIt() {
    // a has priority 3. Each newcomer has 1 more than the last victim: b 1, c 2, d 3.
    assertThat(held(new Gdsf(), 2, "aaabcd")).isEqualTo("ad");
    assertThat(held(new Gdsf(), 2, "aaabcde")).isEqualTo("de");
  }

  static Stream<PolicyType> policies() {
    return Stream.of(
        new Lru(),
        new Fifo(),
        new RandomEviction(),
        new Lfu(),
        new PerfectLfu(),
        new Slru(),
        new Climb(),
        new Clock(),
        new Sieve(),
        new Arc(),
        new S3Fifo(),
        new Gdsf());
  }

  @Test
  void aHitSavesAnEntryUnderLruButNotUnderFifo() {
    assertThat(held(new Lru(), 2, "abac")).isEqualTo("ac");
    assertThat(held(new Fifo(), 2, "abac")).isEqualTo("bc");
  }

  @Test
  void onlyPerfectLfuRemembersANameThatItRefused() {
    assertThat(held(new Lfu(), 2, "aabbccc")).isEqualTo("ab");
    assertThat(held(new PerfectLfu(), 2, "aabbc")).isEqualTo("ab");
    assertThat(held(new PerfectLfu(), 2, "aabbcc")).isEqualTo("bc");
  }

  @Test
  void slruEvictsFromProbationAlthoughTheStoreHasRoom() {
    assertThat(held(new Slru(), 4, "abc")).isEqualTo("bc");
    assertThat(held(new Slru(), 4, "aabcde")).isEqualTo("ade");
    assertThat(held(new Slru(), 1, "aab")).isEqualTo("b");
  }

  @Test
  void climbReplacesTheBottomEntry() {
    assertThat(held(new Climb(), 3, "abcd")).isEqualTo("abd");
    assertThat(held(new Climb(), 3, "abccd")).isEqualTo("acd");
  }

  @Test
  void clockRequeuesAnEntryThatWasHitAndSieveLeavesItInPlace() {
    assertThat(held(new Clock(), 3, "abcad")).isEqualTo("acd");
    assertThat(held(new Clock(), 3, "abcadef")).isEqualTo("def");
    assertThat(held(new Sieve(), 3, "abcadef")).isEqualTo("aef");
    assertThat(held(new Sieve(), 2, "ababc")).isEqualTo("bc");
  }

  @Test
  void arcResistsAScanUntilAnEvictedNameReturns() {
    assertThat(held(new Arc(), 3, "aabbcdefg")).isEqualTo("abg");
    // The return of f raises the target to 1, so the frequent list gives up a, and g stays.
    assertThat(held(new Arc(), 3, "aabbcdefgf")).isEqualTo("bfg");
  }

  @Test
  void s3FifoKeepsWhatWasHitTwiceOrReturnsSoon() {
    assertThat(held(new S3Fifo(), 3, "aaabbcdefg")).isEqualTo("afg");
    assertThat(held(new S3Fifo(), 3, "abcdaefgh")).isEqualTo("agh");
  }

  @Test
  void gdsfAgesOutAnEntryThatWasOncePopular() {
    assertThat(held(new Gdsf(), 2, "aaabcd")).isEqualTo("ad");
    assertThat(held(new Gdsf(), 2, "aaabcde")).isEqualTo("de");
  }

  @Test
  void randomEvictsEachOldEntryEquallyOftenAndNeverTheNewcomer() {
    Random seeds = new Random(1);
    List<String> outcomes =
        Stream.generate(
                () ->
                    new FakeStore(new RandomEviction(), 3, seeds.nextLong()).request("abcd").held())
            .limit(3000)
            .toList();

    assertThat(outcomes).containsOnly("abd", "acd", "bcd");
    for (String outcome : List.of("abd", "acd", "bcd")) {
      assertThat(outcomes.stream().filter(outcome::equals).count()).isCloseTo(1000, within(90L));
    }
  }

  @ParameterizedTest
  @MethodSource("policies")
  void namesOnlyHeldSlotsAsItsArraysGrowAndEntriesAreRemoved(PolicyType type) {
    Random random = new Random(7);
    for (int capacity : new int[] {1, 2, 3, 300}) {
      FakeStore store = new FakeStore(type, capacity, 1);
      int most = 0;
      for (int step = 0; step < 5000; step++) {
        int name = random.nextInt(2 * capacity + 1);
        if (store.slots.containsKey(name) && random.nextInt(8) == 0) {
          store.remove(name);
        } else {
          store.request(name);
        }
        most = Math.max(most, store.slots.size());
      }
      assertThat(most).isEqualTo(capacity);
    }
  }

  @Test
  void theHeapAgreesWithSorting() {
    Random random = new Random(3);
    SlotHeap heap = new SlotHeap();
    List<Integer> held = new ArrayList<>();
    for (int stamp = 0; stamp < 5000; stamp++) {
      Integer slot = random.nextInt(40);
      if (!held.contains(slot)) {
        heap.add(slot, random.nextInt(6), stamp);
        held.add(slot);
      } else if (random.nextBoolean() || held.size() < 3) {
        heap.update(slot, random.nextInt(6), stamp);
      } else {
        heap.remove(slot);
        held.remove(slot);
      }
      held.sort(Comparator.comparingDouble(heap::rank).thenComparingLong(heap::stamp));
      assertThat(heap.lowest()).isEqualTo(held.get(0));
      assertThat(heap.lowestBut(held.get(0))).isEqualTo(held.get(Math.min(1, held.size() - 1)));
    }
  }

  @Test
  void theSketchCountsUpToFifteenAndHalvesAfterASample() {
    FrequencySketch sketch = new FrequencySketch(30, 1000);
    for (int i = 0; i < 29; i++) {
      sketch.add(i < 20 ? 1 : 2);
    }
    assertThat(List.of(sketch.estimate(1), sketch.estimate(2), sketch.estimate(3)))
        .containsExactly(15, 9, 0);

    sketch.add(2);
    assertThat(List.of(sketch.estimate(1), sketch.estimate(2))).containsExactly(7, 5);
  }
}
