package org.troupe.emulator.internal.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.actors.internal.runtime.Observation.RequestEnded;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.emulator.internal.run.WorkedCase;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * R0 to R3 form a ring of 10 ms links. C0 asks from R0, and the source S0 is on its neighbour R1.
 */
class LinkDetectionTest {
  private static final String RING =
      """
      topology { generator = ring, routers = 4, consumers = [R0], sources = [R1] }
      strategy = none, links.delay = 10ms, routing.reconvergence = never
      forwarding { next-hops = all, detection = 1s }
      interest { lifetime = 4s, retries = 0 }
      """;
  private static final String CUT = "faults = [{ at = 10s, cut = [R0, R1], for = 10s }]\n";

  @TempDir Path folder;

  /** What each request at these times waited, in milliseconds; -1 if it failed. */
  private List<Long> waits(String hocon, double... seconds) {
    String[] requests =
        DoubleStream.of(seconds).mapToObj(at -> at + ",C0,/S0/" + at).toArray(String[]::new);
    return Runs.traced(WorkedCase.plan(folder, RING + hocon, requests))
        .all(RequestEnded.class)
        .stream()
        .sorted(Comparator.comparingLong(RequestEnded::request))
        .map(end -> end.satisfied() ? (end.time() - end.firstSentAt()) / Nanos.MILLISECOND : -1)
        .toList();
  }

  @Test
  void aCutAndItsRepairAreKnownOneDetectionTimeLate() {
    assertThat(waits(CUT, 0, 10.5, 12, 20.5, 21.5)).containsExactly(20L, 560L, 60L, 60L, 20L);
  }

  @Test
  void withoutDetectionOrNewRoutesTheCutIsNeverAvoided() {
    assertThat(waits(CUT + "forwarding.detection = off", 0, 12, 19, 20.5))
        .containsExactly(20L, -1L, -1L, 20L);
  }

  @Test
  void aRouterThatRestartsIsToldOfTheLinkThatIsStillDown() {
    String crash = "faults += { at = 12s, crash = \"router:R0\", for = 1s }";
    assertThat(waits(CUT + crash, 0, 13.1, 21.5)).containsExactly(20L, 60L, 20L);
  }

  @ParameterizedTest
  @CsvSource({"router:R1, 540", "source:S0, 530"})
  void theNeighboursOfACrashedNodeTurnToAReplica(String node, long firstWait) {
    String hocon =
        """
        topology.sources = [R1, R2], workload.replicas = all
        faults = [{ at = 10s, crash = "%s", for = 10s }]
        """
            .formatted(node);
    assertThat(waits(hocon, 0, 10.5, 12, 21.5)).containsExactly(20L, firstWait, 40L, 20L);
  }

  @Test
  void withOneNextHopNewRoutesLeadToAReplica() {
    String hocon =
        """
        topology.sources = [R1, R2], workload.replicas = all
        forwarding { next-hops = 1, detection = off }, routing.reconvergence = 1s
        faults = [{ at = 10s, crash = "source:S0" }]
        """;
    assertThat(waits(hocon, 0, 10.5, 12)).containsExactly(20L, -1L, 40L);
  }

  @Test
  void leadersAreElectedAlthoughRoutesNeverChange() {
    String hocon =
        """
        strategy = cpepc, strategies.cpepc.communities = 1, topology.consumers = all, duration = 20s
        faults = [{ at = 5s, crash = "leader:0" }]
        """;
    assertThat(Runs.checked(Runs.plan(RING + hocon)).elections()).hasSize(1);
  }

  @Test
  void underTheWallClockNoDownloadFailsEither() {
    String hocon =
        """
        clock = wall, speed = 100, duration = 25s, transport.window = aimd
        workload { object-size = 4000, segment-size = 1000 }
        forwarding.processing = 100us
        """;
    RunResult result = Runs.checked(Runs.plan(RING + CUT + hocon));

    assertThat(result.drops().get("link_down")).isPositive();
    assertThat(result.objects().completed()).isPositive().isEqualTo(result.objects().requested());
  }
}
