package org.troupe.emulator.internal.engine.virtual;

import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.topology.model.Network;

/**
 * A network in partitions.
 *
 * @param partitionOf by node
 * @param lookahead the least delay of a cut link or a hand-over, above 0; {@code Nanos.NEVER} if
 *     none is
 * @param balance the heaviest partition's expected load over the mean
 */
public record Partitioning(byte[] partitionOf, int partitions, long lookahead, double balance) {
  public static final int MOST_PARTITIONS = Byte.MAX_VALUE;

  public static Partitioning whole(Network network) {
    return new Partitioning(new byte[network.size()], 1, Nanos.NEVER, 1);
  }
}
