package org.troupe.strategies.internal.popularity;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import org.troupe.api.Parameter;

/** The names of a router's latest Interests. It takes memory only as it fills. */
public final class RequestWindow {
  /** The size, for the schemes whose papers give none. */
  public static final Parameter<Integer> SIZE =
      Parameter.integer(
          "window", 1000, 1, 100_000_000, "How many of its latest Interests a router remembers");

  /** What {@link #add} returns while the window still fills. */
  public static final int NONE = -1;

  private final int size;
  private final IntArrayFIFOQueue names = new IntArrayFIFOQueue();
  private final Int2IntOpenHashMap counts = new Int2IntOpenHashMap();

  public RequestWindow(int size) {
    this.size = size;
  }

  /** Records an Interest, and returns the name of the one that it pushes out. */
  public int add(int name) {
    names.enqueue(name);
    counts.addTo(name, 1);
    if (names.size() <= size) {
      return NONE;
    }
    int oldest = names.dequeueInt();
    if (counts.addTo(oldest, -1) == 1) {
      counts.remove(oldest);
    }
    return oldest;
  }

  /** How often a name occurs. */
  public int count(int name) {
    return counts.get(name);
  }

  /** The mean count of the names that occur. */
  public double mean() {
    return names.isEmpty() ? 0 : (double) names.size() / counts.size();
  }

  public boolean isPopular(int name) {
    return count(name) > mean();
  }
}
