package org.troupe.actors.internal.routing;

import org.troupe.api.NetworkMap;
import org.troupe.scenarios.internal.topology.model.Network;

/** The map as schemes see it. */
public record StaticMap(Network network, Routes routes) implements NetworkMap {
  @Override
  public int nodes() {
    return network.size();
  }

  @Override
  public int routers() {
    return network.routers();
  }

  @Override
  public boolean isConsumer(int node) {
    return !network.isRouter(node) && !network.isSource(node);
  }

  @Override
  public boolean isSource(int node) {
    return network.isSource(node);
  }

  @Override
  public String id(int node) {
    return network.id(node);
  }

  @Override
  public int degree(int node) {
    return network.degree(node);
  }

  @Override
  public int neighbour(int node, int index) {
    return network.peer(network.face(node, index));
  }

  @Override
  public long linkDelay(int node, int index) {
    return network.linkOf(network.face(node, index)).delay();
  }

  @Override
  public double linkBandwidth(int node, int index) {
    double bitsPerSecond = network.linkOf(network.face(node, index)).bitsPerSecond();
    return bitsPerSecond == 0 ? Double.POSITIVE_INFINITY : bitsPerSecond;
  }

  @Override
  public long delay(int from, int to) {
    if (from == to) {
      return 0;
    }
    return (network.isRouter(from) ? 0 : linkDelay(from, 0))
        + routes.delay(network.routerOf(from), to);
  }

  @Override
  public int hops(int from, int to) {
    if (from == to) {
      return 0;
    }
    return (network.isRouter(from) ? 0 : 1) + routes.hops(network.routerOf(from), to);
  }

  @Override
  public int nextHop(int from, int to) {
    if (from == to) {
      return to;
    }
    return network.isRouter(from) ? network.peer(routes.face(from, to)) : network.routerOf(from);
  }
}
