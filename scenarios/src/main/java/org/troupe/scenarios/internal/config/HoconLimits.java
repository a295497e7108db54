package org.troupe.scenarios.internal.config;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.BadInputException;

/**
 * Refuses text that would exhaust the HOCON library's stack or heap, before the library sees it.
 * One instance covers a file and all that it includes.
 */
final class HoconLimits {
  static final int MOST_CHARACTERS = 1 << 20;
  private static final int DEEPEST = 32;
  private static final int MOST_SUBSTITUTIONS = 500;
  private static final double MOST_EXPANDED = 4 << 20;

  /** No chain of substitutions grows faster, for each of its links, than the cube root of 3. */
  private static final double GROWTH = 1.4423;

  private final List<String> substituted = new ArrayList<>();
  private int appends;
  private long characters;

  void scan(String text, String description) {
    characters += text.length();
    if (characters > MOST_CHARACTERS) {
      throw tooLarge(description);
    }
    int depth = 0;
    int dots = 0;
    for (int at = 0; at < text.length(); at = skip(text, at)) {
      switch (text.charAt(at)) {
        case '{', '[' -> depth++;
        case '}', ']' -> depth = Math.max(0, depth - 1);
        case '.' -> dots++;
        case '\n', ',', '=', ':' -> dots = 0;
        case '+' -> appends += text.startsWith("+=", at) ? 1 : 0;
        case '$' -> noteSubstitution(text, at);
        default -> {}
      }
      if (depth + dots > DEEPEST) {
        throw refuse(text, at, description, "nested more than " + DEEPEST + " levels deep");
      }
      if (substituted.size() + appends > MOST_SUBSTITUTIONS) {
        throw refuse(text, at, description, "more than " + MOST_SUBSTITUTIONS + " substitutions");
      }
    }
  }

  static BadInputException tooLarge(String description) {
    return new BadInputException(description + ": a scenario may be at most 1 MiB, includes too");
  }

  boolean hasSubstitutions() {
    return appends > 0 || !substituted.isEmpty();
  }

  /** Bounds from above what the substitutions in an unresolved tree can expand to. */
  void checkExpansion(ConfigObject root, String description) {
    double size = characters;
    double factor = 1;
    for (String path : substituted) {
      String target = plainTarget(root, path);
      if (target == null) {
        factor *= GROWTH;
      } else {
        size += target.length();
      }
      if (size * factor > MOST_EXPANDED) {
        throw new BadInputException(
            description + ": its substitutions could expand to more than 4 MiB; use fewer");
      }
    }
  }

  /** What a path holds, or null if that may depend on further substitutions. */
  private static @Nullable String plainTarget(ConfigObject root, String path) {
    try {
      ConfigValue value = root;
      for (String name : ConfigUtil.splitPath(path)) {
        value = value instanceof ConfigObject block ? block.get(name) : null;
      }
      String text = value == null ? "${" : value.render(ConfigRenderOptions.concise());
      return text.contains("${") ? null : text;
    } catch (ConfigException e) {
      return null;
    }
  }

  private void noteSubstitution(String text, int at) {
    if (text.startsWith("${", at)) {
      int start = at + (text.startsWith("${?", at) ? 3 : 2);
      substituted.add(text.substring(start, Math.max(start, text.indexOf('}', start))));
    }
  }

  /** The next position that is outside strings and comments. */
  private static int skip(String text, int at) {
    if (text.charAt(at) == '#' || text.startsWith("//", at)) {
      int end = text.indexOf('\n', at);
      return end < 0 ? text.length() : end;
    }
    int next = at + 1;
    if (text.startsWith("\"\"\"", at)) {
      next = text.indexOf("\"\"\"", at + 3);
      while (next >= 0 && text.startsWith("\"", next)) {
        next++;
      }
      return next < 0 ? text.length() : next;
    }
    if (text.charAt(at) == '"') {
      while (next < text.length() && text.charAt(next) != '"') {
        next += text.charAt(next) == '\\' ? 2 : 1;
      }
      next++;
    }
    return next;
  }

  private static BadInputException refuse(String text, int at, String description, String cause) {
    long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    return new BadInputException(description + ":" + line + ": " + cause);
  }
}
