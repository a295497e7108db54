package org.troupe.strategies.internal.scheme.cpepc;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.troupe.api.Community;
import org.troupe.strategies.internal.scheme.cpepc.CacheDirectory.Member;
import org.troupe.strategies.internal.scheme.cpepc.summary.SummaryKind;
import org.troupe.strategies.internal.scheme.pepc.Decay;
import org.troupe.strategies.internal.scheme.pepc.PepcParameters;

class CacheDirectoryTest {
  private final CacheDirectory directory =
      new CacheDirectory(
          new CpepcDeployment(
              List.of(new Community(List.of(0, 1))),
              new int[] {2, 2},
              new PepcParameters(0.2, 0.6, 1, new Decay(0.125), 0.125, 1, false, 0),
              CopyPlacement.ENTRY,
              ContentTransfer.NEVER,
              null,
              1,
              1,
              false,
              SearchMode.ASK,
              SummaryKind.DELTAS,
              0),
          0);
  private final Member member = directory.member(0);

  @Test
  void aStoreInFlightIsNoLoss() {
    int first = directory.orderStore(member, 7);
    directory.orderStore(member, 8);
    assertThat(member.needsRecount(0, 0)).isFalse();
    assertThat(member.needsRecount(first, CacheDirectory.hash(7))).isFalse();
  }

  @Test
  void aLostStoreShowsOnceALaterReplyHasArrived() {
    directory.orderStore(member, 0);
    assertThat(member.needsRecount(member.serial(), 0)).isTrue();
  }

  @Test
  void aLostEvictedShows() {
    directory.replace(member, new int[] {7, 8}, 0);
    assertThat(member.needsRecount(0, CacheDirectory.hash(8))).isTrue();
  }

  @Test
  void aRecountIsRepeatedOnlyWhenItOrItsInventoryWasLost() {
    directory.replace(member, new int[] {7}, 0);
    int recount = member.orderRecount();
    assertThat(member.needsRecount(recount - 1, 0)).isFalse();
    assertThat(member.needsRecount(recount, 0)).isTrue();
  }

  @Test
  void orderNumbersMayWrapRound() throws ReflectiveOperationException {
    Field serial = Member.class.getDeclaredField("serial");
    serial.setAccessible(true);
    serial.setInt(member, Integer.MAX_VALUE);
    int wrapped = directory.orderStore(member, 7);

    assertThat(member.needsRecount(Integer.MAX_VALUE, 0)).isFalse();
    assertThat(member.needsRecount(wrapped, 0)).isTrue();
  }

  @Test
  void anInventoryKeepsTheStoresThatItCrossed() {
    int arrived = directory.orderStore(member, 7);
    directory.orderStore(member, 8);
    directory.replace(member, new int[] {5}, arrived);
    assertThat(member.names()).containsExactlyInAnyOrder(5, 8);
  }

  @Test
  void ofTwoHoldersTheOtherRemains() {
    Member other = directory.member(1);
    directory.replace(member, new int[] {7}, 0);
    directory.replace(other, new int[] {7}, 0);
    directory.remove(member, 7);
    assertThat(directory.holder(7)).isSameAs(other);
    directory.forget(other);
    assertThat(directory.holder(7)).isNull();
  }
}
