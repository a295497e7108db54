package org.troupe.monitoring.internal.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The scenario keys that one point of a grid sets, with their values as {@code --set} takes them.
 */
public record Point(Map<String, String> settings) {
  public Point {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }

  /** Each setting as KEY=VALUE. */
  public List<String> assignments() {
    return settings.entrySet().stream().map(e -> e.getKey() + "=" + e.getValue()).toList();
  }

  /** What makes one run at this point. */
  public List<String> assignments(long seed) {
    return Stream.concat(assignments().stream(), Stream.of("seed=" + seed)).toList();
  }

  /** Its values under these keys, with an empty cell for a key that it leaves alone. */
  public List<String> cells(List<String> keys) {
    return keys.stream().map(key -> settings.getOrDefault(key, "")).toList();
  }
}
