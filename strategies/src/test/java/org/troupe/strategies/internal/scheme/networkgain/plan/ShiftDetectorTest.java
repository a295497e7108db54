package org.troupe.strategies.internal.scheme.networkgain.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftDetectorTest {
  private static int alarms(ShiftDetector detector, int rounds, int names, double share) {
    SplittableRandom random = new SplittableRandom(1);
    int alarms = 0;
    for (int round = 0; round < rounds; round++) {
      int planned = (int) random.doubles(names).filter(draw -> draw < share).count();
      alarms += detector.notices(names, planned) ? 1 : 0;
    }
    return alarms;
  }

  @Test
  void shortfallsAddUpToAnAlarm() {
    ShiftDetector detector = new ShiftDetector(1);
    // With the 20 names that it starts from, the share is 0.5 less 0.1: 28 of 100 are expected.
    assertThat(detector.notices(180, 100)).isFalse();
    assertThat(detector.notices(100, 13)).isFalse();
    assertThat(detector.notices(100, 24)).isFalse();
    assertThat(detector.notices(100, 26)).isTrue();
    assertThat(detector.notices(100, 0)).as("the new plan starts empty").isFalse();
  }

  @ParameterizedTest
  @CsvSource({"3, 1, 0.05", "3, 10, 0.5", "80, 3, 0.1", "80, 250, 0.3", "400, 1000, 0.9"})
  void chanceRaisesNoAlarmAndAShiftOne(int routers, int names, double share) {
    ShiftDetector detector = new ShiftDetector(routers);
    assertThat(alarms(detector, 500_000 / names, names, share)).isZero();
    assertThat(alarms(detector, 5000 / names, names, share / 10)).isOne();
  }
}
