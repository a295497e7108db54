package org.troupe.emulator.internal.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.troupe.scenarios.internal.topology.model.Network;

/** What is down now. Faults may overlap, so a part returns when the last that holds it ends. */
public final class Outages {
  /** Parts, with the number of open faults on each. */
  static final class Held {
    private final SortedMap<Integer, Integer> faults = new TreeMap<>();

    /** Returns whether the part was up. */
    boolean hold(int part) {
      return faults.merge(part, 1, Integer::sum) == 1;
    }

    /** Returns whether the part is now up. */
    boolean release(int part) {
      return faults.computeIfPresent(part, (key, open) -> open == 1 ? null : open - 1) == null;
    }

    Set<Integer> parts() {
      return faults.keySet();
    }
  }

  final Held links = new Held();
  final Held routers = new Held();
  final Held sources = new Held();
  final Held leaderHosts = new Held();

  public List<Integer> cutLinks() {
    return new ArrayList<>(links.parts());
  }

  public List<Integer> crashedRouters() {
    return new ArrayList<>(routers.parts());
  }

  public List<Integer> crashedSources() {
    return new ArrayList<>(sources.parts());
  }

  List<Integer> crashedNodes() {
    List<Integer> nodes = crashedRouters();
    nodes.addAll(sources.parts());
    return nodes;
  }

  /** The routers whose leader has crashed, and which are no candidates for now. */
  public List<Integer> barredHosts() {
    return new ArrayList<>(leaderHosts.parts());
  }

  /** The routers' faces that are on a cut link or lead to a crashed node, in rising order. */
  Set<Integer> downFaces(Network network) {
    Set<Integer> down = new TreeSet<>();
    for (int link : links.parts()) {
      down.add(2 * link);
      down.add(2 * link + 1);
    }
    for (int node : crashedNodes()) {
      for (int index = 0; index < network.degree(node); index++) {
        down.add(network.face(node, index) ^ 1);
      }
    }
    down.removeIf(face -> !network.isRouter(network.owner(face)));
    return down;
  }

  /** The cut links, and all those of crashed routers and sources. */
  public List<Integer> unusableLinks(Network network) {
    Set<Integer> unusable = new TreeSet<>(links.parts());
    for (int node : crashedNodes()) {
      for (int index = 0; index < network.degree(node); index++) {
        unusable.add(network.face(node, index) >> 1);
      }
    }
    return new ArrayList<>(unusable);
  }
}
