package org.troupe.scenarios.internal.workload.mobility;

import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.config.SettingOrigin;
import org.troupe.scenarios.internal.topology.model.Network;

/**
 * Each consumer's random walk over the routers. A stay follows from the seed and the stay before,
 * so every scheme sees the same moves, and any thread or machine can work them out.
 */
public final class Itineraries {
  private final MobilitySpec spec;
  private final long seed;
  private final Network network;

  /** By router: its neighbouring routers, and the far ends of its access links. */
  private final int[][] neighbours;

  private final int[][] accessNodes;

  public Itineraries(MobilitySpec spec, Network map, long seed, SettingOrigin origin) {
    if (map.routers() == 1) {
      throw origin.error(
          "workload.mobility.every", "the map has one router, so consumers have nowhere to go");
    }
    this.spec = spec;
    this.seed = seed;
    network = map.withAccessPoints();
    neighbours = new int[map.routers()][];
    accessNodes = new int[map.routers()][];
    for (int router = 0; router < map.routers(); router++) {
      neighbours[router] = map.neighbours(router).filter(map::isRouter).toArray();
      accessNodes[router] =
          network
              .neighbours(router)
              .filter(node -> !network.isRouter(node) && !network.isSource(node))
              .toArray();
    }
  }

  /** The map, with an access link at every router. */
  public Network network() {
    return network;
  }

  public long gap() {
    return spec.gap();
  }

  /** Where the map puts a consumer. */
  public Stay first(int consumer) {
    return stay(consumer, 0, consumer, 0);
  }

  public Stay after(Stay last) {
    int consumer = last.consumer();
    long number = last.number() + 1;
    int[] choices = neighbours[network.routerOf(last.node())];
    int router = choices[Math.floorMod(draw("hand-over", consumer, number), choices.length)];
    int[] nodes = accessNodes[router];
    int node = router == network.routerOf(consumer) ? consumer : nodes[consumer % nodes.length];
    return stay(consumer, number, node, Nanos.plus(last.until(), spec.gap()));
  }

  /** The stay that a consumer is in at a time, or is in the gap before, from an earlier one. */
  public Stay at(long time, Stay earlier) {
    Stay stay = earlier;
    while (stay.until() <= time) {
      stay = after(stay);
    }
    return stay;
  }

  private Stay stay(int consumer, long number, int node, long from) {
    double uniform = (draw("stay", consumer, number) >>> 11) * 0x1.0p-53;
    long length = Math.max(1, Math.round(-StrictMath.log1p(-uniform) * spec.every()));
    return new Stay(consumer, number, node, from, Nanos.plus(from, length));
  }

  private long draw(String purpose, int consumer, long number) {
    return Seeds.mix(Seeds.derive(seed, purpose, consumer) + number);
  }
}
