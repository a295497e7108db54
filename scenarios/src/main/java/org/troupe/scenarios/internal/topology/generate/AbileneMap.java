package org.troupe.scenarios.internal.topology.generate;

import java.util.List;
import org.troupe.scenarios.internal.topology.model.MapFile;
import org.troupe.scenarios.internal.topology.model.Node;
import org.troupe.scenarios.internal.topology.model.Role;

/**
 * The network of the cluster and popularity paper. It gives the counts and the 10 ms links; two
 * edge routers on each core router, users dealt out evenly and the server's place are our
 * assumptions.
 */
final class AbileneMap {
  private static final int USERS = 133;
  private static final double DELAY_MS = 10;

  private record City(String id, double longitude, double latitude) {}

  private static final List<City> CORE =
      List.of(
          new City("NewYork", -74.01, 40.71),
          new City("Chicago", -87.65, 41.85),
          new City("Washington", -77.04, 38.90),
          new City("Seattle", -122.33, 47.61),
          new City("Sunnyvale", -122.04, 37.37),
          new City("LosAngeles", -118.24, 34.05),
          new City("Denver", -104.98, 39.74),
          new City("KansasCity", -94.63, 39.11),
          new City("Houston", -95.36, 29.76),
          new City("Atlanta", -84.39, 33.75),
          new City("Indianapolis", -86.16, 39.77));

  private static final int[][] BACKBONE = {
    {0, 1}, {0, 2}, {1, 10}, {2, 9}, {3, 4}, {3, 6}, {4, 5}, {4, 6}, {5, 8}, {6, 7}, {7, 8},
    {7, 10}, {8, 9}, {9, 10}
  };

  private AbileneMap() {}

  static MapFile generate() {
    GeneratedMapBuilder map = new GeneratedMapBuilder();
    CORE.forEach(city -> map.site(city.id(), Role.ROUTER, city.longitude(), city.latitude()));
    for (int[] link : BACKBONE) {
      map.link(link[0], link[1], DELAY_MS);
    }
    for (int core = 0; core < CORE.size(); core++) {
      attach(map, core, CORE.get(core).id() + "-1", Role.ROUTER, -1.6);
      attach(map, core, CORE.get(core).id() + "-2", Role.ROUTER, 1.6);
    }
    for (int user = 0; user < USERS; user++) {
      attach(map, CORE.size() + user % (2 * CORE.size()), "C" + user, Role.CONSUMER, 0);
    }
    attach(map, 0, "S0", Role.SOURCE, 0);
    return map.finish(MapGenerator.ABILENE);
  }

  private static void attach(
      GeneratedMapBuilder map, int parent, String id, Role role, double offset) {
    Node above = map.get(parent);
    map.link(parent, map.site(id, role, above.x() + offset, above.y() - offset / 2), DELAY_MS);
  }
}
