package org.troupe.emulator.internal.engine.virtual;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.topology.model.Link;

class PartitionerTest {
  private static Partitioning split(Plan plan, int wanted) {
    return Partitioner.split(plan, wanted);
  }

  @Test
  void cutsFewAndSlowLinksAndBalancesTheLoad() {
    Plan plan = Runs.plan("strategy = lce, topology { routers = 2000, sources = 16 }");
    Partitioning split = split(plan, 4);

    long[] cut =
        plan.network().links().stream()
            .filter(link -> split.partitionOf()[link.a()] != split.partitionOf()[link.b()])
            .mapToLong(Link::delay)
            .sorted()
            .toArray();
    assertThat(split.partitions()).isEqualTo(4);
    assertThat(split.balance()).isLessThan(1.05);
    assertThat(cut[0]).isEqualTo(split.lookahead()).isGreaterThan(200 * Nanos.MICROSECOND);
    assertThat(cut.length).isLessThan(plan.network().links().size() / 20);
  }

  @Test
  void neverCutsALinkWithoutDelay() {
    Plan plan =
        Runs.plan(
            "strategy = lce, topology { generator = path, routers = 6 }\n"
                + "links { delay = 0ms, overrides = [{ between = [R0, R1], delay = 3ms }] }");

    assertThat(split(plan, 8).partitions()).isEqualTo(2);
    assertThat(split(plan, 8).lookahead()).isEqualTo(3 * Nanos.MILLISECOND);
  }
}
