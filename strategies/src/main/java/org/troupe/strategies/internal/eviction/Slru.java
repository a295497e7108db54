package org.troupe.strategies.internal.eviction;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.troupe.api.About;
import org.troupe.api.Policy;
import org.troupe.api.PolicyType;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.citation.Citations;
import org.troupe.strategies.internal.eviction.slots.SlotList;

/** Segmented LRU, with two segments of fixed size. */
public final class Slru implements PolicyType {
  @Override
  public About about() {
    return Citations.textbook(
        "slru", "LRU in two halves: newcomers go on probation, and a hit protects an entry");
  }

  @Override
  public Policy create(int capacity, RandomGenerator random, Setup setup) {
    return new TwoSegments(capacity);
  }

  private static final class TwoSegments implements Policy {
    private final SlotList probation;
    private final SlotList protectedList;
    private final BitSet isProtected = new BitSet();
    private int probationRoom;
    private int protectedRoom;

    TwoSegments(int capacity) {
      probation = new SlotList(capacity);
      protectedList = new SlotList(capacity);
      // A store of one entry is all probation, or nothing could enter it.
      probationRoom = Math.max(1, capacity / 2);
      protectedRoom = capacity - probationRoom;
    }

    @Override
    public void onHit(int slot, int name) {
      leaveSegment(slot);
      protectedList.addNewest(slot);
      isProtected.set(slot);
      if (--protectedRoom < 0) {
        int demoted = protectedList.oldest();
        leaveSegment(demoted);
        putOnProbation(demoted);
      }
    }

    @Override
    public void onInsert(int slot, int name) {
      putOnProbation(slot);
    }

    @Override
    public void onRemove(int slot, int name) {
      leaveSegment(slot);
    }

    @Override
    public int victim() {
      // Only in a store sized in bytes can the newcomer need room while it is alone on probation.
      boolean onlyNewcomer = probation.oldest() == probation.newest();
      return onlyNewcomer && !isProtected.isEmpty() ? protectedList.oldest() : probation.oldest();
    }

    @Override
    public boolean overflows() {
      return probationRoom < 0;
    }

    private void putOnProbation(int slot) {
      probation.addNewest(slot);
      probationRoom--;
    }

    private void leaveSegment(int slot) {
      if (isProtected.get(slot)) {
        protectedList.unlink(slot);
        isProtected.clear(slot);
        protectedRoom++;
      } else {
        probation.unlink(slot);
        probationRoom++;
      }
    }
  }
}
