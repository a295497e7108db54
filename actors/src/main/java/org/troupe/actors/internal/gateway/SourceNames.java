package org.troupe.actors.internal.gateway;

import it.unimi.dsi.fastutil.HashCommon;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.ndn.Frame;
import org.troupe.actors.internal.ndn.InterestKey;
import org.troupe.actors.internal.ndn.NdnData;
import org.troupe.actors.internal.ndn.NdnName;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.workload.model.Catalog;

/** The names and Data of Troupe's own sources, as applications see them. Immutable. */
public final class SourceNames {
  static final int NONE = -1;

  /** Indexing more would hold up the start of a run. */
  public static final int MOST_NAMES = 2_000_000;

  /** For a name that never goes stale. A packet without a period would be stale at once. */
  private static final long LONG_FRESHNESS_MS = 3_600_000;

  private final Catalog catalog;

  /** An open hash table of each name's number plus one. */
  private final int[] table;

  public SourceNames(Catalog catalog) {
    this.catalog = catalog;
    int names = Math.min(catalog.generated(), MOST_NAMES);
    table = new int[HashCommon.arraySize(names, 0.5f)];
    for (int name = 0; name < names; name++) {
      NdnName real = nameOf(name);
      int place = placeOf(real);
      if (table[place] == 0) {
        table[place] = name + 1;
      }
    }
  }

  private NdnName nameOf(int name) {
    return NdnName.of(catalog.label(name));
  }

  private int placeOf(NdnName real) {
    int place = real.hashCode() & (table.length - 1);
    while (table[place] != 0 && !nameOf(table[place] - 1).equals(real)) {
      place = (place + 1) & (table.length - 1);
    }
    return place;
  }

  /**
   * The name that an Interest asks for, or {@link #NONE}. An object's stands for its first segment.
   */
  int find(InterestKey key) {
    int name = table[placeOf(key.dataName())] - 1;
    return name == NONE && key.canBePrefix() ? table[placeOf(key.name().withSegment(0))] - 1 : name;
  }

  /** A name's Data, filled with zeros; null if it would be larger than a packet may be. */
  @Nullable NdnData data(int name) {
    if (catalog.bytes(name) > Frame.LARGEST_PACKET) {
      return null;
    }
    long freshness = catalog.freshness(name);
    NdnData data =
        NdnData.signed(
            nameOf(name),
            freshness == Nanos.NEVER ? LONG_FRESHNESS_MS : freshness / Nanos.MILLISECOND,
            catalog.lastSegment(name),
            new byte[catalog.bytes(name)]);
    return data.wire().length > Frame.LARGEST_PACKET ? null : data;
  }
}
