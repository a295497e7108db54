package org.troupe.scenarios.internal.topology.generate;

import java.util.ArrayList;
import java.util.List;
import org.troupe.scenarios.internal.topology.model.MapFile;
import org.troupe.scenarios.internal.topology.model.MapFile.Edge;
import org.troupe.scenarios.internal.topology.model.Node;
import org.troupe.scenarios.internal.topology.model.Role;

/** A map while a generator builds it. */
final class GeneratedMapBuilder {
  private final List<Node> sites = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  /** Adds the next of R0, R1 and so on, and returns its number. */
  int router(double x, double y) {
    return site("R" + sites.size(), Role.ROUTER, x, y);
  }

  int site(String id, Role role, double x, double y) {
    sites.add(new Node(id, role, x, y, Node.CACHE_UNSET));
    return sites.size() - 1;
  }

  Node get(int site) {
    return sites.get(site);
  }

  int size() {
    return sites.size();
  }

  /** Adds a link; with NaN it takes the scenario's default delay. */
  void link(int a, int b, double delayMs) {
    edges.add(Edge.of(a, b, delayMs));
  }

  MapFile finish(MapGenerator generator) {
    return new MapFile(generator.id(), List.copyOf(sites), List.copyOf(edges), List.of());
  }
}
