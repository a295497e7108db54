package org.troupe.actors.internal.gateway;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.troupe.actors.internal.ndn.NdnInterest;
import org.troupe.actors.internal.ndn.NdnName;
import org.troupe.actors.internal.ndn.RibCommand;

/** Who produces which prefix, as far as one gateway knows. */
final class PrefixTable {
  static final int ELSEWHERE = -1;

  /**
   * One of this gateway's connections or, with both numbers {@link #ELSEWHERE}, another gateway.
   */
  record Producer(int gateway, int slot, int connection, long cost) {}

  private final Map<NdnName, List<Producer>> producers = new HashMap<>();

  /** How many prefixes there are of each length, which spares most look-ups. */
  private final int[] ofLength = new int[RibCommand.LONGEST_PREFIX + 1];

  void add(NdnName prefix, Producer producer) {
    remove(prefix, producer.gateway(), producer.connection());
    List<Producer> all = producers.computeIfAbsent(prefix, unused -> new ArrayList<>(1));
    ofLength[prefix.size()] += all.isEmpty() ? 1 : 0;
    all.add(producer);
  }

  void remove(NdnName prefix, int gateway, int connection) {
    List<Producer> all = producers.get(prefix);
    if (all != null) {
      all.removeIf(each -> each.gateway() == gateway && each.connection() == connection);
      if (all.isEmpty()) {
        producers.remove(prefix);
        ofLength[prefix.size()]--;
      }
    }
  }

  boolean isServedAt(NdnName prefix, int gateway) {
    return producers.getOrDefault(prefix, List.of()).stream()
        .anyMatch(each -> each.gateway() == gateway);
  }

  /**
   * The usable producers of the longest prefix that has any: of the first name in the Interest's
   * forwarding hint that has a route, or else of its own name.
   */
  List<Producer> match(NdnInterest interest, Predicate<Producer> usable) {
    for (NdnName hint : interest.hints()) {
      List<Producer> found = match(hint, usable);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return match(interest.name(), usable);
  }

  private List<Producer> match(NdnName name, Predicate<Producer> usable) {
    List<Producer> found = new ArrayList<>(1);
    int longest = Math.min(name.size(), RibCommand.LONGEST_PREFIX);
    for (int length = longest; length >= 0 && found.isEmpty(); length--) {
      if (ofLength[length] > 0) {
        for (Producer each : producers.getOrDefault(name.prefix(length), List.of())) {
          if (usable.test(each)) {
            found.add(each);
          }
        }
      }
    }
    return found;
  }
}
