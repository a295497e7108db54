package org.troupe.scenarios.internal.topology.model;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.text.Suggestions;

/**
 * Finds what a user named in a network, or refuses with the nearest name.
 *
 * @param refuse makes the error from its cause
 */
public record NodeLookup(Network network, Function<String, BadInputException> refuse) {

  public int router(String id) {
    int node = network.find(id);
    if (node != Network.NONE && !network.isRouter(node)) {
      String router = network.id(network.routerOf(node));
      throw refuse.apply("\"" + id + "\" is not a router; it hangs on \"" + router + "\"");
    }
    return known(node, "router", id, network.routers());
  }

  public int node(String id) {
    return known(network.find(id), "node", id, network.size());
  }

  /** The consumer with this id, or those on the router with this id. */
  public int[] consumers(String id) {
    return hosts(id, Role.CONSUMER);
  }

  /** The source with this id, or those on the router with this id. */
  public int[] sources(String id) {
    return hosts(id, Role.SOURCE);
  }

  private int[] hosts(String id, Role role) {
    int node = node(id);
    int[] found =
        (network.isRouter(node) ? network.neighbours(node) : IntStream.of(node))
            .filter(host -> network.nodes().get(host).role() == role)
            .toArray();
    if (found.length == 0) {
      String kind = role.name().toLowerCase(Locale.ROOT);
      throw refuse.apply("\"" + id + "\" is neither a " + kind + " nor a router that has one");
    }
    return found;
  }

  /** The number of the link between two nodes. */
  public int link(String from, String to) {
    int a = node(from);
    int face = network.faceBetween(a, node(to));
    if (face == Network.NONE) {
      List<String> linked = network.neighbours(a).mapToObj(network::id).toList();
      String first = String.join(", ", linked.subList(0, Math.min(8, linked.size())));
      String hint =
          Suggestions.nearest(to, linked).map(id -> "; did you mean \"" + id + "\"?").orElse("");
      throw refuse.apply(
          "no link joins \"%s\" and \"%s\"; the first is linked to %s%s%s"
              .formatted(from, to, first, linked.size() > 8 ? ", ..." : "", hint));
    }
    return face >> 1;
  }

  private int known(int node, String kind, String id, int among) {
    if (node == Network.NONE) {
      List<String> ids = IntStream.range(0, among).mapToObj(network::id).toList();
      throw refuse.apply("there is no " + kind + " \"" + id + "\"" + Suggestions.hint(id, ids));
    }
    return node;
  }
}
