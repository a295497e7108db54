package org.troupe.scenarios.internal.workload.synthetic;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.common.RandomStreams;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.workload.model.Catalog;

/** Numbered names, class after class. Each is on a source drawn uniformly, by a seeded hash. */
public final class SyntheticCatalog implements Catalog {
  private record SizesKey(List<ContentSpec> contents, long seed) {}

  private final Network network;
  private final ContentSpec[] contents;
  private final int[] firstName;
  private final int firstSource;
  private final int sources;
  private final long placement;
  private final int @Nullable [] sizes;
  private final double meanBytes;

  public SyntheticCatalog(List<ContentSpec> ranges, Network network, long seed, SetupCache cache) {
    this.network = network;
    contents = ranges.toArray(ContentSpec[]::new);
    firstName = new int[contents.length + 1];
    double total = 0;
    for (int index = 0; index < contents.length; index++) {
      firstName[index + 1] = firstName[index] + contents[index].names();
      total += contents[index].names() * (double) contents[index].bytes();
    }
    firstSource = network.firstSource();
    sources = network.sources();
    placement = Seeds.derive(seed, "placement", 0);
    sizes =
        ranges.stream().anyMatch(content -> content.spread() > 0)
            ? cache.get(new SizesKey(ranges, seed), int[].class, () -> drawSizes(seed))
            : null;
    meanBytes = (sizes == null ? total : Arrays.stream(sizes).asLongStream().sum()) / size();
  }

  /** Log-normal sizes, by the Box-Muller transform in arithmetic that every machine shares. */
  private int[] drawSizes(long seed) {
    int[] drawn = new int[size()];
    long base = Seeds.derive(seed, "sizes", 0);
    for (int name = 0; name < drawn.length; name++) {
      long bits = Seeds.mix(base + name);
      double normal =
          Math.sqrt(-2 * StrictMath.log(RandomStreams.unit(bits)))
              * StrictMath.cos(2 * Math.PI * RandomStreams.unit(Seeds.mix(bits)));
      double spread = contentOf(name).spread();
      double size = contentOf(name).bytes() * StrictMath.exp(spread * (normal - spread / 2));
      drawn[name] = (int) Math.max(1, Math.min(ContentSpec.LARGEST_OBJECT, Math.round(size)));
    }
    return drawn;
  }

  int firstName(int range) {
    return firstName[range];
  }

  private ContentSpec contentOf(int name) {
    int range = 0;
    while (name >= firstName[range + 1]) {
      range++;
    }
    return contents[range];
  }

  @Override
  public int size() {
    return firstName[contents.length];
  }

  @Override
  public int sourceOf(int name) {
    long hash = Seeds.mix(placement + name) >>> 32;
    return firstSource + (int) ((hash * sources) >>> 32);
  }

  @Override
  public int bytes(int name) {
    return sizes == null ? contentOf(name).bytes() : sizes[name];
  }

  @Override
  public double meanBytes() {
    return meanBytes;
  }

  @Override
  public long freshness(int name) {
    return contentOf(name).freshness();
  }

  @Override
  public boolean expires() {
    return Arrays.stream(contents).anyMatch(content -> content.freshness() != Nanos.NEVER);
  }

  @Override
  public String label(int name) {
    return "/" + network.id(sourceOf(name)) + "/" + name;
  }

  @Override
  public long number(int name) {
    return name;
  }
}
