package org.troupe.scenarios.internal.cache;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.troupe.scenarios.internal.config.HoconWriter;
import org.troupe.scenarios.internal.config.SettingOrigin;
import org.troupe.scenarios.internal.text.Decimals;
import org.troupe.scenarios.internal.text.Separator;
import org.troupe.scenarios.internal.text.Suggestions;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.topology.model.NodeLookup;
import org.troupe.scenarios.internal.topology.model.Role;

/** Finds the routers that each {@link RouterGroup} is about. */
record GroupMembers(Network network, SettingOrigin origin, List<String> notes) {
  private static final String DEGREE = "degree:";

  /** How a block names its routers, from the least specific way to the most. */
  enum Kind {
    POSITION,
    DEGREE,
    NAMED,
    ROUTER
  }

  /** A block with its routers. */
  record Selection(RouterGroup group, Kind kind, BitSet routers) {}

  /** In the order in which they apply: of two named groups, the smaller is the more specific. */
  List<Selection> select(List<RouterGroup> groups) {
    List<Selection> all = new ArrayList<>(groups.stream().map(this::select).toList());
    all.sort(
        Comparator.comparing(Selection::kind)
            .thenComparing(each -> each.kind() == Kind.NAMED ? -each.routers().cardinality() : 0));
    noteOverlaps(all.stream().filter(each -> each.kind() == Kind.NAMED).toList());
    return all;
  }

  private Selection select(RouterGroup group) {
    Kind kind = kindOf(group);
    BitSet routers =
        switch (kind) {
          case POSITION -> atPosition(group.name());
          case DEGREE -> matching(each -> group.name().equals(DEGREE + linked(each, Role.ROUTER)));
          case NAMED -> named(group);
          case ROUTER -> listed(List.of(group.name()), group.key());
        };
    if (routers.isEmpty()) {
      boolean core = kind == Kind.POSITION && group.name().equals("core");
      notes.add(group.key() + " matches no router" + (core ? ": every router has a consumer" : ""));
    }
    return new Selection(group, kind, routers);
  }

  private Kind kindOf(RouterGroup group) {
    if (group.isNamed()) {
      return Kind.NAMED;
    } else if (network.find(group.name()) != Network.NONE) {
      return Kind.ROUTER;
    } else if (group.name().matches("edge|core|sources")) {
      return Kind.POSITION;
    }
    return group.name().matches(DEGREE + "[0-9]{1,7}") ? Kind.DEGREE : Kind.ROUTER;
  }

  private BitSet atPosition(String position) {
    return switch (position) {
      case "edge" -> matching(router -> linked(router, Role.CONSUMER) > 0);
      case "core" -> matching(router -> linked(router, Role.CONSUMER) == 0);
      default -> matching(router -> linked(router, Role.SOURCE) > 0);
    };
  }

  private BitSet named(RouterGroup group) {
    List<String> ids = group.ids();
    BitSet routers = ids == null ? matching(router -> true) : listed(ids, group.key() + ".routers");
    for (Map.Entry<String, List<String>> condition : group.where().entrySet()) {
      String key = group.key() + ".where." + HoconWriter.key(condition.getKey());
      routers.and(having(Separator.heading(condition.getKey()), condition.getValue(), key));
    }
    return routers;
  }

  private BitSet listed(List<String> ids, String key) {
    NodeLookup lookup = new NodeLookup(network, cause -> origin.error(key, cause));
    BitSet routers = new BitSet();
    ids.forEach(id -> routers.set(lookup.router(id)));
    return routers;
  }

  /** A value that no router has is refused, as it is most likely misspelt. */
  private BitSet having(String heading, List<String> wanted, String key) {
    String[] given = new String[network.routers()];
    Arrays.setAll(given, each -> network.nodes().get(each).attributes().getOrDefault(heading, ""));
    List<String> known = Arrays.stream(given).filter(each -> !each.isEmpty()).distinct().toList();
    if (known.isEmpty()) {
      throw origin.error(
          key,
          "no router of the map has this attribute; troupe inspect lists a file's own"
              + " attributes as \"ignored\"");
    }
    List<String> values = Arrays.stream(given).map(GroupMembers::comparable).toList();
    BitSet routers = new BitSet();
    for (String value : wanted) {
      String sought = comparable(value);
      if (!values.contains(sought)) {
        throw origin.error(
            key, "no router has the value \"" + value + "\"" + Suggestions.hint(value, known));
      }
      routers.or(matching(router -> values.get(router).equals(sought)));
    }
    return routers;
  }

  /** Writers differ in case, and in whether 1 is "1.0". */
  private static String comparable(String value) {
    return Decimals.isNumber(value) && !value.contains(",")
        ? new BigDecimal(value).stripTrailingZeros().toString()
        : value.toLowerCase(Locale.ROOT);
  }

  private void noteOverlaps(List<Selection> named) {
    BitSet taken = new BitSet();
    for (Selection later : named) {
      if (taken.intersects(later.routers())) {
        Selection earlier =
            named.stream()
                .filter(each -> each.routers().intersects(later.routers()))
                .findFirst()
                .orElseThrow();
        notes.add(
            "%s and %s share routers; where both set a key, the second holds"
                .formatted(earlier.group().key(), later.group().key()));
      }
      taken.or(later.routers());
    }
  }

  private BitSet matching(IntPredicate test) {
    BitSet routers = new BitSet();
    IntStream.range(0, network.routers()).filter(test).forEach(routers::set);
    return routers;
  }

  private long linked(int router, Role role) {
    return network
        .neighbours(router)
        .filter(node -> network.nodes().get(node).role() == role)
        .count();
  }
}
