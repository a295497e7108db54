package org.troupe.emulator.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.IndexedFRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.troupe.monitoring.internal.storage.MapDrawing;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.topology.model.Node;

/** Places a network's routers for the report's map. */
public final class MapLayouter {
  private static final int SMALL = 400;

  private MapLayouter() {}

  /**
   * A large map keeps its own positions if it has them. A small one is laid out by forces, since
   * the routers of one city would hide each other.
   */
  public static MapDrawing of(Network network) {
    List<Node> nodes = network.nodes().subList(0, network.routers());
    List<MapDrawing.Link> links =
        network.links().stream()
            .filter(link -> network.isRouter(link.a()) && network.isRouter(link.b()))
            .map(link -> new MapDrawing.Link(link.a(), link.b()))
            .toList();
    boolean placed =
        nodes.size() > SMALL
            && nodes.stream().allMatch(node -> Double.isFinite(node.x() + node.y()));
    List<Point2D> places =
        placed
            ? nodes.stream().map(node -> Point2D.of(node.x(), node.y())).toList()
            : byForces(nodes.size(), links);
    boolean[] hasSource = new boolean[nodes.size()];
    for (int source = network.firstSource(); source < network.firstAccessPoint(); source++) {
      hasSource[network.routerOf(source)] = true;
    }
    List<MapDrawing.Router> routers = new ArrayList<>();
    for (int router = 0; router < nodes.size(); router++) {
      Point2D place = places.get(router);
      routers.add(
          new MapDrawing.Router(network.id(router), place.getX(), place.getY(), hasSource[router]));
    }
    return new MapDrawing(routers, links);
  }

  private static List<Point2D> byForces(int routers, List<MapDrawing.Link> links) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, routers).forEach(graph::addVertex);
    links.forEach(link -> graph.addEdge(link.a(), link.b()));
    LayoutModel2D<Integer> model = new MapLayoutModel2D<>(new Box2D(1500, 1000));
    FRLayoutAlgorithm2D<Integer, DefaultEdge> forces =
        routers <= SMALL
            ? new FRLayoutAlgorithm2D<>(300, 0.3, new Random(1))
            : new IndexedFRLayoutAlgorithm2D<>(
                Math.max(3, Math.min(100, 200_000 / routers)), 0.9, 0.3, new Random(1));
    forces.layout(graph, model);
    return IntStream.range(0, routers).mapToObj(model::get).toList();
  }
}
