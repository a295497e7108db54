package org.troupe.scenarios.internal.topology.generate;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.troupe.scenarios.internal.config.Keys;
import org.troupe.scenarios.internal.config.Section;
import org.troupe.scenarios.internal.topology.model.MapFile;

/** The built-in maps. */
public enum MapGenerator {
  ISP("A backbone of points of presence, with delays from distance", "routers", "seed"),
  PATH("Routers in a line, from R0 on", "routers"),
  RING("Routers in a circle", "routers"),
  TREE("A tree with the root R0, filled level by level", "routers", "branching"),
  ABILENE("Abilene's 11 core routers, 22 edge routers, 133 users and a server at New York");

  private static final int MOST_ROUTERS = 1_000_000;

  private final String summary;
  private final String keys;

  MapGenerator(String summary, String... keys) {
    this.summary = summary;
    this.keys = String.join(" ", keys);
  }

  /** A generator with its parameters; those that it does not take are 0. */
  public record Spec(MapGenerator generator, int routers, int branching, long seed) {

    public static Spec read(Section topology) {
      MapGenerator generator = values()[ids().indexOf(topology.get("generator").choice(ids()))];
      return new Spec(
          generator,
          generator.takes("routers") ? topology.get("routers").integer(1, MOST_ROUTERS) : 0,
          generator.takes("branching") ? topology.get("branching").integer(1, MOST_ROUTERS) : 0,
          generator.takes("seed") ? topology.get("seed").whole(0, Long.MAX_VALUE) : 0);
    }

    public MapFile generate() {
      return switch (generator) {
        case ISP -> new IspMap(routers, seed).generate();
        case PATH -> RegularMaps.path(routers);
        case RING -> RegularMaps.ring(routers);
        case TREE -> RegularMaps.tree(routers, branching);
        case ABILENE -> AbileneMap.generate();
      };
    }
  }

  public static List<String> ids() {
    return Stream.of(values()).map(MapGenerator::id).toList();
  }

  /** The value of {@code topology.generator}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String summary() {
    return summary;
  }

  /** The scenario keys that shape this map. */
  public List<Keys.Key> parameters() {
    return Stream.of(keys.split(" "))
        .filter(key -> !key.isEmpty())
        .map(key -> Keys.get("topology." + key))
        .toList();
  }

  private boolean takes(String key) {
    return keys.contains(key);
  }
}
