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
  static final Edge INSTANT = new Edge(0, 0, 0, Double.NaN, Double.NaN, -1, Double.NaN);

  /** A node whose role may still change. */
  static final class Spot {
    final double x;
    final double y;
    final List<Wire> wires = new ArrayList<>(2);
    String id;
    Role role;
    int cache;
    int number;
    boolean dropped;

    Spot(String id, Role role, double x, double y, int cache) {
      this.id = id;
      this.role = role;
      this.x = x;
      this.y = y;
      this.cache = cache;
    }

    /** The links to routers. */
    int degree() {
      int degree = 0;
      for (Wire wire : wires) {
        degree += wire.other(this).role == Role.ROUTER ? 1 : 0;
      }
      return degree;
    }
  }

  /** A link. An {@code inner} one joins the two halves of a split host, and takes no settings. */
  record Wire(Spot a, Spot b, Edge edge, boolean inner) {
    Spot other(Spot end) {
      return end.equals(a) ? b : a;
    }
  }

  private final List<Spot> spots = new ArrayList<>();
  private final List<Wire> wires = new ArrayList<>();
  private final Map<String, Spot> byId = new HashMap<>();

  NetworkDraft(MapFile map) {
    for (MapFile.Site site : map.sites()) {
      Role role = site.role() == null ? Role.ROUTER : site.role();
      add(new Spot(site.id(), role, site.x(), site.y(), site.cache()));
    }
    for (Edge edge : map.edges()) {
      add(new Wire(spots.get(edge.a()), spots.get(edge.b()), edge, false));
    }
  }

  /** Drops all but the largest connected part; of equals, the first. */
  void keepLargestPart(List<String> notes) {
    List<Spot> largest = List.of();
    int parts = 0;
    spots.forEach(spot -> spot.dropped = true);
    boolean[] seen = new boolean[spots.size()];
    for (Spot start : spots) {
      if (!seen[start.number]) {
        List<Spot> part = reach(start, seen);
        largest = part.size() > largest.size() ? part : largest;
        parts++;
      }
    }
    largest.forEach(spot -> spot.dropped = false);
    if (parts > 1) {
      notes.add(
          "the map has "
              + parts
              + " unconnected parts; the largest is used, with "
              + largest.size()
              + " of the "
              + spots.size()
              + " nodes");
    }
  }

  private static List<Spot> reach(Spot start, boolean[] seen) {
    List<Spot> part = new ArrayList<>(List.of(start));
    seen[start.number] = true;
    for (int next = 0; next < part.size(); next++) {
      for (Wire wire : part.get(next).wires) {
        Spot other = wire.other(part.get(next));
        if (!seen[other.number]) {
          seen[other.number] = true;
          part.add(other);
        }
      }
    }
    return part;
  }

  /** The nodes of one role that are still in, in order. */
  List<Spot> all(Role role) {
    return spots.stream().filter(spot -> spot.role == role && !spot.dropped).toList();
  }

  @Nullable Spot find(String id) {
    return byId.get(id);
  }

  List<String> ids() {
    return spots.stream().filter(spot -> !spot.dropped).map(spot -> spot.id).toList();
  }

  /** Hangs a new host on a router. */
  void attach(Spot router, String id, Role role) {
    Spot host = add(new Spot(unused(id), role, router.x, router.y, Node.CACHE_UNSET));
    add(new Wire(router, host, INSTANT, false));
  }

  /** Turns a host into a router without a store, on which a host with its id hangs. */
  void split(Spot spot) {
    Spot host = add(new Spot(spot.id, spot.role, spot.x, spot.y, Node.CACHE_UNSET));
    spot.id = unused(spot.id + "-router");
    spot.role = Role.ROUTER;
    spot.cache = 0;

    byId.put(spot.id, spot);
    add(new Wire(spot, host, INSTANT, true));
  }

  /** Numbers the nodes as a network needs them: routers, consumers, sources. */
  List<Node> number(boolean mapCaches) {
    List<Node> nodes = new ArrayList<>();
    for (Role role : List.of(Role.ROUTER, Role.CONSUMER, Role.SOURCE)) {
      for (Spot spot : all(role)) {
        boolean sized = role == Role.ROUTER && (mapCaches || spot.cache == 0);
        spot.number = nodes.size();
        nodes.add(new Node(spot.id, role, spot.x, spot.y, sized ? spot.cache : Node.CACHE_UNSET));
      }
    }
    return nodes;
  }

  List<Wire> wires() {
    return wires.stream().filter(wire -> !wire.a().dropped && !wire.b().dropped).toList();
  }

  private String unused(String id) {
    String free = id;
    for (int copy = 2; byId.containsKey(free); copy++) {
      free = id + "-" + copy;
    }
    return free;
  }

  private Spot add(Spot spot) {
    spot.number = spots.size();
    spots.add(spot);
    byId.put(spot.id, spot);
    return spot;
  }

  private void add(Wire wire) {
    wires.add(wire);
    wire.a().wires.add(wire);
    wire.b().wires.add(wire);
  }
}
