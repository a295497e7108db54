package org.troupe.scenarios.internal.topology.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.topology.model.MapFile;
import org.troupe.scenarios.internal.topology.model.MapFile.Edge;
import org.troupe.scenarios.internal.topology.model.Node;
import org.troupe.scenarios.internal.topology.model.Role;

/** A map while it is being turned into a network. */
final class NetworkDraft {
  /** The properties of a link that the layout adds. */
  static final Edge INSTANT = Edge.of(0, 0, 0);

  /** A node whose role may still change. */
  static final class DraftNode {
    final Node given;
    final List<DraftLink> links = new ArrayList<>(2);
    String id;
    Role role;
    int cache;
    int number;
    boolean dropped;

    DraftNode(Node given) {
      this.given = given;
      id = given.id();
      role = given.role();
      cache = given.cache();
    }

    /** A new node at this one's position. */
    DraftNode beside(String newId, Role newRole) {
      return new DraftNode(new Node(newId, newRole, given.x(), given.y(), Node.CACHE_UNSET));
    }

    /** The links to routers. */
    int degree() {
      int degree = 0;
      for (DraftLink link : links) {
        degree += link.other(this).role == Role.ROUTER ? 1 : 0;
      }
      return degree;
    }
  }

  /** A link. An {@code inner} one joins the two halves of a split host, and takes no settings. */
  record DraftLink(DraftNode a, DraftNode b, Edge edge, boolean inner) {
    DraftNode other(DraftNode end) {
      return end.equals(a) ? b : a;
    }
  }

  private final List<DraftNode> nodes = new ArrayList<>();
  private final List<DraftLink> links = new ArrayList<>();
  private final Map<String, DraftNode> byId;

  NetworkDraft(MapFile map) {
    // Most routers get a consumer.
    byId = new HashMap<>(3 * map.sites().size());
    map.sites().forEach(site -> add(new DraftNode(site)));
    for (Edge edge : map.edges()) {
      add(new DraftLink(nodes.get(edge.a()), nodes.get(edge.b()), edge, false));
    }
  }

  /**
   * Drops all but the largest connected part; of equals, the first. Returns how many there were.
   */
  int keepLargestPart(List<String> notes) {
    List<DraftNode> largest = List.of();
    int parts = 0;
    nodes.forEach(node -> node.dropped = true);
    for (DraftNode start : nodes) {
      if (start.dropped) {
        List<DraftNode> part = restorePart(start);
        largest = part.size() > largest.size() ? part : largest;
        parts++;
      }
    }
    if (parts > 1) {
      nodes.forEach(node -> node.dropped = true);
      largest.forEach(node -> node.dropped = false);
      notes.add(
          "the map has %s unconnected parts; the largest is used, with %s of the %s nodes"
              .formatted(parts, largest.size(), nodes.size()));
    }
    return parts;
  }

  /** Takes back in all that a node reaches. JGraphT would need a second copy of the whole map. */
  private static List<DraftNode> restorePart(DraftNode start) {
    List<DraftNode> part = new ArrayList<>(List.of(start));
    start.dropped = false;
    for (int next = 0; next < part.size(); next++) {
      for (DraftLink link : part.get(next).links) {
        DraftNode other = link.other(part.get(next));
        if (other.dropped) {
          other.dropped = false;
          part.add(other);
        }
      }
    }
    return part;
  }

  /** The nodes of one role that are still in, in order. */
  List<DraftNode> all(Role role) {
    return nodes.stream().filter(node -> node.role == role && !node.dropped).toList();
  }

  @Nullable DraftNode find(String id) {
    return byId.get(id);
  }

  List<String> ids() {
    return nodes.stream().filter(node -> !node.dropped).map(node -> node.id).toList();
  }

  /** Attaches a new host to a router. */
  void attach(DraftNode router, String id, Role role) {
    add(new DraftLink(router, add(router.beside(unused(id), role)), INSTANT, false));
  }

  /** Turns a host into a router without a store, with a host of that id attached. */
  void split(DraftNode node) {
    DraftNode host = add(node.beside(node.id, node.role));
    node.id = unused(node.id + "-router");
    node.role = Role.ROUTER;
    node.cache = 0;

    byId.put(node.id, node);
    add(new DraftLink(node, host, INSTANT, true));
  }

  /** Numbers the nodes as a network needs them: routers, consumers, sources. */
  List<Node> number(boolean mapCaches) {
    List<Node> numbered = new ArrayList<>();
    for (Role role : List.of(Role.ROUTER, Role.CONSUMER, Role.SOURCE)) {
      for (DraftNode node : all(role)) {
        boolean sized = role == Role.ROUTER && (mapCaches || node.cache == 0);
        node.number = numbered.size();
        int cache = sized ? node.cache : Node.CACHE_UNSET;
        Node given = node.given;
        numbered.add(new Node(node.id, role, given.x(), given.y(), cache, given.attributes()));
      }
    }
    return numbered;
  }

  List<DraftLink> links() {
    return links.stream().filter(link -> !link.a().dropped && !link.b().dropped).toList();
  }

  private String unused(String id) {
    String free = id;
    for (int copy = 2; byId.containsKey(free); copy++) {
      free = id + "-" + copy;
    }
    return free;
  }

  private DraftNode add(DraftNode node) {
    node.number = nodes.size();
    nodes.add(node);
    byId.put(node.id, node);
    return node;
  }

  private void add(DraftLink link) {
    links.add(link);
    link.a().links.add(link);
    link.b().links.add(link);
  }
}
