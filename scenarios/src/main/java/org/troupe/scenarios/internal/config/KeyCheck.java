package org.troupe.scenarios.internal.config;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.text.Suggestions;

/** Refuses keys that are not in the table, and values where a block of keys belongs. */
public final class KeyCheck {
  private KeyCheck() {}

  public static void check(ConfigObject root) {
    block(root, "", "");
  }

  /** Checks one entry of the list with this key. */
  public static void checkEntry(ConfigObject entry, String listKey) {
    block(entry, listKey + Keys.ENTRY + ".", "");
  }

  /** Checks that a path names a key or a block of keys. */
  public static void checkPath(List<String> path, String origin) {
    String pattern = "";
    String shown = "";
    for (String name : path) {
      if (pattern.endsWith(".*.*.")) {
        return;
      }
      pattern = match(name, pattern, shown, origin) + ".";
      shown += HoconWriter.key(name) + ".";
    }
  }

  private static void block(ConfigObject block, String prefix, String shown) {
    for (String name : new TreeSet<>(block.keySet())) {
      ConfigValue value = block.get(name);
      if (value == null) {
        continue;
      }
      String origin = ValueOrigins.of(value);
      String pattern = match(name, prefix, shown, origin);
      String path = shown + HoconWriter.key(name);
      if (value.valueType() == ConfigValueType.NULL) {
        continue;
      }
      if (Keys.isKey(pattern)) {
        entries(value, pattern, path);
      } else if (value instanceof ConfigObject inner) {
        block(inner, pattern + ".", path + ".");
      } else {
        String example = Keys.below(pattern + ".").get(0).replace(Keys.ANY, "NAME");
        throw new BadInputException(
            origin + ": " + path + " is a block of keys, such as " + path + "." + example);
      }
    }
  }

  private static void entries(ConfigValue value, String pattern, String path) {
    String prefix = pattern + Keys.ENTRY + ".";
    if (Keys.below(prefix).isEmpty()) {
      return;
    }
    for (ConfigValue entry : value instanceof ConfigList list ? list : List.of(value)) {
      if (entry instanceof ConfigObject block) {
        block(block, prefix, path + ".");
      }
    }
  }

  private static String match(String name, String prefix, String shown, String origin) {
    List<String> names = Keys.below(prefix);
    if (names.contains(Keys.ANY)) {
      return prefix + Keys.ANY;
    }
    if (names.contains(name)) {
      return prefix + name;
    }
    boolean axis = prefix.equals("sweep.") && Keys.below("").contains(name);
    String hint =
        (axis ? Optional.of("sweep.vary." + name) : elsewhere(name, prefix, names))
            .or(() -> Suggestions.nearest(name, names).map(near -> shown + near))
            .map(near -> "; did you mean \"" + near + "\"?")
            .orElse(names.isEmpty() ? "" : "; the keys here are " + String.join(", ", names));
    throw new BadInputException(
        origin + ": unknown key \"" + shown + Value.shorten(name) + "\"" + hint);
  }

  /** A key that is spelt right but stands in the wrong block, unless a near miss is at hand. */
  private static Optional<String> elsewhere(String name, String prefix, List<String> siblings) {
    if (prefix.contains(Keys.ENTRY)
        || siblings.stream().anyMatch(near -> near.equalsIgnoreCase(name + "s"))) {
      return Optional.empty();
    }
    return Keys.all().stream()
        .map(Keys.Key::path)
        .filter(path -> !path.contains(Keys.ANY) && !path.contains(Keys.ENTRY))
        .filter(path -> path.equals(name) || path.endsWith("." + name))
        .findFirst();
  }
}
