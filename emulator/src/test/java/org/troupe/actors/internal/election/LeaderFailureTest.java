package org.troupe.actors.internal.election;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.result.RunResult.CommunityAtStart;
import org.troupe.monitoring.internal.result.RunResult.Election;

/**
 * The paper's run on Exodus, in which all leaders die at 6,000 s and their successors at 11,000 s.
 */
class LeaderFailureTest {
  private static final String FAULTS =
      "faults=[{ at = 6000s, crash = \"leader:*\" }, { at = 11000s, crash = \"leader:*\" }]";

  @Test
  void theExampleElectsAndLosesNothing() {
    RunResult result = Runs.checked(Runs.example("leader-failure.conf"));

    assertThat(result.failed()).isZero();
    assertThat(result.elections()).hasSizeGreaterThan(result.communities().size());
  }

  @Test
  void everyCommunityRecoversAndNoRequestFails() {
    Runs.data();
    RunResult result = Runs.run(Runs.example("exodus.conf", FAULTS));
    RunResult calm = Runs.run(Runs.example("exodus.conf"));

    assertThat(result.failed()).isZero();
    assertThat(calm.elections()).isEmpty();
    for (CommunityAtStart community : result.communities()) {
      List<Election> own =
          result.elections().stream().filter(each -> each.community() == community.id()).toList();
      for (int wave = 0; wave < Math.min(2, community.members().size() - 1); wave++) {
        assertThat(own.get(wave).newLeader()).isEqualTo(community.members().get(wave + 1));
        assertThat(own.get(wave).failedAtS()).isEqualTo(6000 + 5000 * wave);
        assertThat(own.get(wave).electedAtS() - own.get(wave).failedAtS()).isLessThan(30);
      }
    }
    assertThat(hitRatio(result, 6100, 11_000))
        .isCloseTo(hitRatio(calm, 6100, 11_000), withinPercentage(5));
  }

  private static double hitRatio(RunResult result, double from, double to) {
    var samples =
        result.series().stream().filter(each -> each.timeS() > from && each.timeS() <= to).toList();
    return samples.stream().mapToDouble(each -> each.hitRatio() * each.requests()).sum()
        / samples.stream().mapToLong(RunResult.Sample::requests).sum();
  }
}
