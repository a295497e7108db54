package org.troupe.emulator.internal.cluster.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.engine.virtual.Partitioner;
import org.troupe.emulator.internal.engine.virtual.Partitioning;
import org.troupe.emulator.internal.engine.virtual.ThreadPlan;
import org.troupe.emulator.internal.failure.RunFailure;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.topology.model.Link;

/**
 * Which worker holds which nodes.
 *
 * @param each how many consecutive partitions a worker holds, one for each of its threads
 */
public record NodeAssignment(Partitioning split, int each, List<ClusterPeer> workers) {
  /** Leaves out workers for whom links without delay leave no partition. */
  public static NodeAssignment of(Plan plan, List<ClusterPeer> workers, int threads) {
    if (plan.isIndivisible()) {
      return new NodeAssignment(Partitioning.whole(plan.network()), 1, List.of(workers.get(0)));
    }
    int each = plan.scenario().wallClock() ? 1 : threads;
    each = Math.max(1, Math.min(each, Partitioning.MOST_PARTITIONS / workers.size()));
    while (true) {
      int wanted = each * workers.size();
      Partitioning split = Partitioner.split(plan, wanted);
      if (each == 1) {
        return new NodeAssignment(split, 1, List.copyOf(workers.subList(0, split.partitions())));
      } else if (split.partitions() == wanted && ThreadPlan.pays(plan, split.lookahead(), wanted)) {
        return new NodeAssignment(split, each, workers);
      }
      each /= 2;
    }
  }

  /** Whether the workers have enough to do at once. Under the wall clock, speed is not the aim. */
  public boolean pays(Plan plan) {
    return plan.scenario().wallClock()
        || workers.size() == 1
        || ThreadPlan.pays(plan, split.lookahead(), split.partitions());
  }

  public int workerOfPartition(int partition) {
    return partition / each;
  }

  public int workerOfNode(int node) {
    return workerOfPartition(split.partitionOf()[node]);
  }

  /** The message from a worker of this run; null if it concerns some other JVM. */
  public @Nullable ClusterMessage messageOf(InboxItem item) {
    if (!workers.contains(item.peer())) {
      return null;
    } else if (item instanceof InboxItem.Received received) {
      return received.message();
    } else if (item instanceof InboxItem.Unreadable unreadable) {
      throw new RunFailure(
          "cannot read a message of worker " + item.peer() + ": " + unreadable.cause(), null);
    }
    throw new RunFailure(lossOf(item.peer()), null);
  }

  public static String lossOf(ClusterPeer worker) {
    return "worker "
        + worker
        + " was lost, and with it its part of the network; the run cannot go on";
  }

  /** Every JVM plans the scenario for itself, and this shows whether they came to the same. */
  public static long checksum(Plan plan) {
    long sum = plan.workload().catalog().size();
    for (Link link : plan.network().links()) {
      sum = Seeds.mix(Seeds.mix(sum + link.delay()) + ((long) link.a() << 32 | link.b()));
    }
    for (int community = 0; community < plan.context().communityTable().size(); community++) {
      sum = Seeds.mix(sum + plan.context().communityTable().members(community).hashCode());
    }
    return sum;
  }
}
