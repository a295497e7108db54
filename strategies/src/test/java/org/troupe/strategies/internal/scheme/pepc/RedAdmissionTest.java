package org.troupe.strategies.internal.scheme.pepc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A store of 10 with the paper's thresholds, 2 and 6. With omega = 1, A is the occupancy. */
class RedAdmissionTest {
  private static final int TOP = 1;
  private static final int MIDDLING = 2;
  private static final int RARE = 3;

  private static PepcParameters parameters(double omega, boolean redBeta) {
    return new PepcParameters(0.2, 0.6, 1, new Decay(0), omega, 1, redBeta, 0);
  }

  /** P is 10, 4 and 1, so Delta is 5, and the relative popularities are 1, 0.4 and 0.1. */
  private static List<Boolean> verdicts(PepcParameters parameters, int occupancy, int... names) {
    PopularityTable table = new PopularityTable(parameters);
    table.add(TOP, 10);
    table.add(MIDDLING, 4);
    table.add(RARE, 1);
    RedAdmission admission = new RedAdmission(parameters);
    List<Boolean> verdicts = new ArrayList<>();
    for (int name : names) {
      verdicts.add(admission.admits(name, occupancy, 10, table));
    }
    return verdicts;
  }

  @Test
  void belowTheLowerThresholdEvenAnUnknownNameIsAdmitted() {
    assertThat(verdicts(parameters(1, false), 1, 99)).containsExactly(true);
  }

  @Test
  void fromTheUpperThresholdANameMustReachDelta() {
    assertThat(verdicts(parameters(1, false), 6, TOP, MIDDLING)).containsExactly(true, false);
  }

  @Test
  void theAverageLagsBehindTheOccupancy() {
    // A is 1.25, then 2.34, where P2 = 0.086, then 3.30, where P2 = 0.48.
    assertThat(verdicts(parameters(0.125, false), 10, RARE, RARE, MIDDLING))
        .containsExactly(true, true, false);
  }

  @Test
  void eachAdmissionRaisesTheBarUntilARefusal() {
    // P1 = 1/4, so P2 = 1/4, 1/3, 1/2, and 1/4 again.
    assertThat(verdicts(parameters(1, false), 3, MIDDLING, MIDDLING, MIDDLING, MIDDLING))
        .containsExactly(true, true, false, true);
  }

  @Test
  void theBarStopsAtTheTopName() {
    assertThat(verdicts(parameters(1, false), 5, TOP, TOP, TOP, MIDDLING))
        .containsExactly(true, true, true, false);
  }

  @Test
  void withRedBetaOneRefusalCanRaiseTheBarAboveTheTopName() {
    assertThat(verdicts(parameters(1, true), 5, RARE, TOP)).containsExactly(false, false);
  }

  @Test
  void withRedBetaEnoughRefusalsLetANameIn() {
    // P1 = 3/4, so P2 = 3/4, 3, -3/2, and 3/4 again.
    assertThat(verdicts(parameters(1, true), 5, RARE, RARE, RARE, RARE))
        .containsExactly(false, false, true, false);
  }
}
