package org.troupe.scenarios.internal.topology.generate;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.troupe.scenarios.internal.config.SettingOrigin;
import org.troupe.scenarios.internal.config.Value;
import org.troupe.scenarios.internal.topology.model.MapFile;
import org.troupe.scenarios.internal.topology.model.Role;

/**
 * Icarus's topologies on public maps: who asks, who serves and which routers may have a store. Of
 * the map only the nodes and links are used. A link has 2 ms, or 34 ms if it leads to a source, and
 * routes take the fewest links.
 */
public enum MapRecipe {
  ICARUS_GEANT("zoo/Geant2012.graphml"),
  ICARUS_GEANT_2("zoo/Geant2012.graphml"),
  ICARUS_WIDE("zoo/WideJpn.graphml"),
  ICARUS_GARR("zoo/Garr201201.graphml"),
  ICARUS_GARR_2("zoo/Garr201201.graphml"),
  ICARUS_TISCALI("rocketfuel/3257.r0.cch"),
  ICARUS_TISCALI_2("rocketfuel/3257.r0.cch");

  public static final String KEY = "topology.recipe";

  /** The nodes that a recipe adds are numbered from here. */
  private static final int FIRST_ADDED = 1000;

  // Icarus settles a tie between routes for each pair of nodes, and Troupe by the order of links.
  // With these last, Troupe has 103 of Icarus's 104 routes from consumers to sources on GEANT, and
  // 1,562 of 1,584 on Tiscali. On GARR the map's own order gives 264 of 273, and WIDE has no ties.
  private static final int[][] LAST_ON_GEANT = {
    {22, 27}, {9, 15}, {0, 4}, {2, 4}, {4, 17}, {12, 22}, {3, 4}, {13, 22}, {3, 30}, {4, 16},
    {9, 29}, {12, 13}
  };
  private static final int[][] LAST_ON_TISCALI = {{201, 259}, {226, 429}, {203, 213}};

  private final String file;

  MapRecipe(String file) {
    this.file = file;
  }

  public static MapRecipe read(Value value) {
    List<String> ids = Stream.of(values()).map(MapRecipe::id).toList();
    return values()[ids.indexOf(value.choice(ids))];
  }

  /** The value of {@code topology.recipe}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its map, among the public ones. */
  public String file() {
    return file;
  }

  public MapFile applyTo(MapFile given, SettingOrigin origin) {
    var map =
        new RecipeDraft(
            given, cause -> origin.error(KEY, id() + " is meant for " + file + ", but " + cause));
    IntPredicate mayStore =
        switch (this) {
          case ICARUS_GEANT, ICARUS_GEANT_2 -> geant(map);
          case ICARUS_WIDE -> wide(map);
          case ICARUS_GARR, ICARUS_GARR_2 -> garr(map);
          case ICARUS_TISCALI, ICARUS_TISCALI_2 -> tiscali(map);
        };
    return map.finish(mayStore);
  }

  private IntPredicate geant(RecipeDraft map) {
    map.turn(map.routers(node -> map.degree(node) == 1), Role.CONSUMER);
    map.putLast(LAST_ON_GEANT);
    int[] hubs = map.routers(node -> map.degree(node) > 2);
    for (int router : map.routers(node -> map.degree(node) == 2)) {
      map.attach(router, FIRST_ADDED + map.number(router), Role.SOURCE);
    }
    return among(this == ICARUS_GEANT ? hubs : moreCentralHalf(map));
  }

  private static int[] moreCentralHalf(RecipeDraft map) {
    Int2DoubleMap scores = map.betweenness();
    int[] routers = map.routers(node -> true);
    IntArrays.stableSort(routers, (a, b) -> Double.compare(scores.get(a), scores.get(b)));
    return Arrays.copyOfRange(routers, routers.length / 2, routers.length);
  }

  private static IntPredicate wide(RecipeDraft map) {
    map.turn(map.find(8, 9, 11, 12, 13, 14, 15, 16, 17, 18, 19), Role.SOURCE);
    map.turn(map.find(3, 4, 5, 7, 27, 28), Role.CONSUMER);
    return node -> true;
  }

  private IntPredicate garr(RecipeDraft map) {
    map.turn(map.find(0, 2, 3, 5, 13, 16, 23, 24, 25, 27, 51, 52, 54), Role.SOURCE);
    map.turn(
        map.find(1, 7, 8, 9, 11, 12, 19, 26, 28, 30, 32, 33, 41, 42, 43, 47, 48, 50, 53, 57, 60),
        Role.CONSUMER);
    if (this == ICARUS_GARR) {
      return node -> true;
    }
    int[] routers = map.routers(node -> true);
    for (int place = 0; place < routers.length; place++) {
      map.attach(routers[place], FIRST_ADDED + place, Role.CONSUMER);
    }
    return node -> map.degree(node) > 3;
  }

  private IntPredicate tiscali(RecipeDraft map) {
    map.putLast(LAST_ON_TISCALI);
    IntPredicate leaf = node -> map.degree(node) == 1;
    IntPredicate onHub = node -> map.neighbours(node).anyMatch(next -> map.degree(next) > 4);
    map.turn(map.routers(leaf.and(onHub)), Role.SOURCE);
    map.turn(map.routers(leaf), Role.CONSUMER);
    IntPredicate hub = node -> map.degree(node) > 5;
    return this == ICARUS_TISCALI
        ? hub
        : hub.and(among(map.find(181, 208, 211, 220, 222, 250, 257)).negate())
            .or(among(map.find(232, 303, 326, 363, 378)));
  }

  private static IntPredicate among(int[] nodes) {
    return new IntOpenHashSet(nodes)::contains;
  }
}
