package org.troupe.strategies.internal.eviction.slots;

import java.util.Arrays;

/** Slots by rank, lowest first, and among equal ranks by a stamp, lowest first. */
public final class SlotHeap {
  private int[] heap = new int[0];
  private int[] places = new int[0];
  private double[] ranks = new double[0];
  private long[] stamps = new long[0];
  private int size;

  /** Adds a slot that is not in the heap. */
  public void add(int slot, double rank, long stamp) {
    if (slot >= heap.length) {
      int length = Math.max(8, 2 * slot);
      heap = Arrays.copyOf(heap, length);
      places = Arrays.copyOf(places, length);
      ranks = Arrays.copyOf(ranks, length);
      stamps = Arrays.copyOf(stamps, length);
    }
    places[slot] = size++;
    update(slot, rank, stamp);
  }

  /** Changes the rank and stamp of a slot in the heap. */
  public void update(int slot, double rank, long stamp) {
    ranks[slot] = rank;
    stamps[slot] = stamp;
    settle(slot, places[slot]);
  }

  /** Takes out a slot that is in the heap. */
  public void remove(int slot) {
    int last = heap[--size];
    if (last != slot) {
      settle(last, places[slot]);
    }
  }

  /** The first slot; the heap must not be empty. */
  public int lowest() {
    return heap[0];
  }

  /** The first slot other than {@code spared}, or that one if it is alone. */
  public int lowestBut(int spared) {
    if (heap[0] != spared || size == 1) {
      return heap[0];
    }
    return size > 2 && precedes(heap[2], heap[1]) ? heap[2] : heap[1];
  }

  /** A slot's rank. */
  public double rank(int slot) {
    return ranks[slot];
  }

  /** A slot's stamp. */
  public long stamp(int slot) {
    return stamps[slot];
  }

  private void settle(int slot, int from) {
    int place = from;
    while (place > 0 && precedes(slot, heap[(place - 1) / 2])) {
      put(heap[(place - 1) / 2], place);
      place = (place - 1) / 2;
    }
    for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (!precedes(heap[child], slot)) {
        break;
      }
      put(heap[child], place);
      place = child;
    }
    put(slot, place);
  }

  private void put(int slot, int place) {
    heap[place] = slot;
    places[slot] = place;
  }

  private boolean precedes(int a, int b) {
    return ranks[a] < ranks[b] || (ranks[a] == ranks[b] && stamps[a] < stamps[b]);
  }
}
