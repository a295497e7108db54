package org.troupe.scenarios.internal.topology.generate;

import org.troupe.scenarios.internal.topology.model.MapFile;

/** Paths, rings and trees. */
final class RegularMaps {
  private RegularMaps() {}

  static MapFile path(int routers) {
    GeneratedMapBuilder map = new GeneratedMapBuilder();
    for (int router = 0; router < routers; router++) {
      map.router(router, 0);
      if (router > 0) {
        map.link(router - 1, router);
      }
    }
    return map.finish(MapGenerator.PATH);
  }

  static MapFile ring(int routers) {
    GeneratedMapBuilder map = new GeneratedMapBuilder();
    for (int router = 0; router < routers; router++) {
      double angle = 2 * Math.PI * router / routers;
      map.router(StrictMath.sin(angle), StrictMath.cos(angle));
      if (router > 0) {
        map.link(router - 1, router);
      }
    }
    if (routers > 2) {
      map.link(routers - 1, 0);
    }
    return map.finish(MapGenerator.RING);
  }

  static MapFile tree(int routers, int branching) {
    GeneratedMapBuilder map = new GeneratedMapBuilder();
    long width = 1;
    for (int level = 0; map.size() < routers; level++) {
      for (long place = 0; place < width && map.size() < routers; place++) {
        int router = map.router(10 * (place + 0.5) / width, -level);
        if (router > 0) {
          map.link((router - 1) / branching, router);
        }
      }
      width *= branching;
    }
    return map.finish(MapGenerator.TREE);
  }
}
