package org.troupe.scenarios.internal.workload.trace;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Distinct names or users, numbered in order of first appearance. All are text, or all numbers. */
final class Labels {
  static final int UNKNOWN = -1;

  /** About what one costs, besides its characters. */
  private static final int BYTES_EACH = 72;

  private final Object2IntOpenHashMap<String> byText = new Object2IntOpenHashMap<>();
  private final List<String> texts = new ArrayList<>();
  private final Long2IntOpenHashMap byNumber = new Long2IntOpenHashMap();
  private final LongArrayList numbers = new LongArrayList();
  private long memory;

  Labels() {
    byText.defaultReturnValue(UNKNOWN);
    byNumber.defaultReturnValue(UNKNOWN);
  }

  int find(String text) {
    return byText.getInt(text);
  }

  int find(long number) {
    return byNumber.get(number);
  }

  int add(String text) {
    byText.put(text, texts.size());
    texts.add(text);
    memory += BYTES_EACH + text.length();
    return texts.size() - 1;
  }

  int add(long number) {
    byNumber.put(number, numbers.size());
    numbers.add(number);
    memory += BYTES_EACH;
    return numbers.size() - 1;
  }

  /** Adds one of another's. */
  int add(Labels other, int index) {
    return other.texts.isEmpty() ? add(other.numbers.getLong(index)) : add(other.texts.get(index));
  }

  String get(int index) {
    return texts.isEmpty() ? Long.toUnsignedString(numbers.getLong(index)) : texts.get(index);
  }

  int size() {
    return texts.size() + numbers.size();
  }

  /** An estimate of the heap that these take. */
  long memory() {
    return memory;
  }
}
