package org.troupe.scenarios.internal.config;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Every scenario key. The table is the resource {@code keys.txt}; it gives the defaults, decides
 * what is unknown, and is what the manual's reference is checked against.
 */
public final class Keys {
  /** In a path, stands for a name that the user chooses. */
  public static final String ANY = "*";

  /** In a path, stands for each entry of the list before it. */
  public static final String ENTRY = "[]";

  private static final Map<String, Key> BY_PATH = load();
  private static final Map<String, List<String>> BELOW = index();

  private Keys() {}

  /** One key; {@code byDefault} is null where it is unset by default. */
  public record Key(String path, @Nullable String byDefault, String meaning) {}

  public static Collection<Key> all() {
    return List.copyOf(BY_PATH.values());
  }

  public static Key get(String path) {
    Key key = BY_PATH.get(path);
    if (key == null) {
      throw new IllegalArgumentException(path + " is not in the key table");
    }
    return key;
  }

  public static boolean isDefault(String path, String text) {
    return isKey(path) && text.equals(get(path).byDefault());
  }

  static boolean isKey(String path) {
    return BY_PATH.containsKey(path);
  }

  /** The names directly below a prefix, which is empty or ends in a dot, in the table's order. */
  static List<String> below(String prefix) {
    return BELOW.getOrDefault(prefix, List.of());
  }

  private static Map<String, List<String>> index() {
    Map<String, List<String>> below = new LinkedHashMap<>();
    for (String path : BY_PATH.keySet()) {
      int start = 0;
      for (String name : path.split("\\.", -1)) {
        List<String> names =
            below.computeIfAbsent(path.substring(0, start), p -> new ArrayList<>());
        if (!name.endsWith(ENTRY) && !names.contains(name)) {
          names.add(name);
        }
        start += name.length() + 1;
      }
    }
    return below;
  }

  private static Map<String, Key> load() {
    Map<String, Key> keys = new LinkedHashMap<>();
    try (var in = Keys.class.getResourceAsStream("keys.txt")) {
      String table = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      for (String line : table.split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          String[] cells = line.split("\\|", -1);
          String byDefault = cells[1].isBlank() ? null : cells[1].strip();
          keys.put(cells[0].strip(), new Key(cells[0].strip(), byDefault, cells[2].strip()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return keys;
  }
}
