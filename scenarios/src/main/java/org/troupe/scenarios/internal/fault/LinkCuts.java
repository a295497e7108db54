package org.troupe.scenarios.internal.fault;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.troupe.scenarios.internal.topology.model.Network;

/** Goes between a set of routers and the links that cut it off. */
final class LinkCuts {
  private LinkCuts() {}

  /** The links between routers. */
  static IntStream innerLinks(Network network) {
    return IntStream.range(0, network.links().size())
        .filter(link -> network.isRouter(network.owner(2 * link)))
        .filter(link -> network.isRouter(network.peer(2 * link)));
  }

  static List<Integer> around(BitSet routers, Network network) {
    return innerLinks(network)
        .filter(link -> routers.get(network.owner(2 * link)) != routers.get(network.peer(2 * link)))
        .boxed()
        .toList();
  }

  /** The smaller of the two sets of routers that {@link #around} would give these links for. */
  static BitSet side(List<Integer> links, Network network) {
    Set<Integer> cut = new HashSet<>(links);
    BitSet seen = new BitSet();
    BitSet far = new BitSet();
    IntArrayList queue = IntArrayList.of(0);
    seen.set(0);
    for (int next = 0; next < queue.size(); next++) {
      int router = queue.getInt(next);
      for (int index = 0; index < network.degree(router); index++) {
        int face = network.face(router, index);
        int peer = network.peer(face);
        if (network.isRouter(peer) && !seen.get(peer)) {
          seen.set(peer);
          far.set(peer, far.get(router) != cut.contains(face >> 1));
          queue.add(peer);
        }
      }
    }
    if (2 * far.cardinality() > network.routers()) {
      far.flip(0, network.routers());
    }
    return far;
  }
}
