package org.troupe.scenarios.internal.config;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes values as HOCON that reads back the same, with keys in the order of the key table. */
public final class HoconWriter {
  private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]*");
  private static final Pattern BARE_TEXT = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.%-]*");

  private HoconWriter() {}

  public static String key(String name) {
    boolean bare = BARE_KEY.matcher(name).matches() && !name.startsWith("include");
    return bare ? name : ConfigUtil.quoteString(name);
  }

  public static String text(String text) {
    boolean bare = BARE_TEXT.matcher(text).matches() && !text.startsWith("null");
    return bare ? text : ConfigUtil.quoteString(text);
  }

  /** A value on one line. */
  public static String inline(ConfigValue value) {
    if (value instanceof ConfigList list) {
      return list.stream().map(HoconWriter::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof ConfigObject block) {
      return new TreeMap<>(block)
          .entrySet().stream()
              .map(entry -> key(entry.getKey()) + " = " + inline(entry.getValue()))
              .collect(Collectors.joining(", ", "{ ", " }"));
    }
    return value.valueType() == ConfigValueType.NULL ? "null" : text(new Value("", value).text());
  }

  /** Every value below a block that is set and is not itself a block, by path, sorted. */
  public static Map<String, ConfigValue> leaves(ConfigObject block) {
    Map<String, ConfigValue> leaves = new TreeMap<>();
    block.forEach(
        (name, value) -> {
          if (value instanceof ConfigObject inner) {
            leaves(inner).forEach((path, leaf) -> leaves.put(key(name) + "." + path, leaf));
          } else if (value.valueType() != ConfigValueType.NULL) {
            leaves.put(key(name), value);
          }
        });
    return leaves;
  }

  /** A whole file, from values by path. */
  public static String file(Map<String, ConfigValue> values) {
    List<String> order = Keys.all().stream().map(Keys.Key::path).toList();
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    Keys.below("").forEach(name -> blocks.put(name, new ArrayList<>()));
    values.keySet().stream()
        .sorted(
            Comparator.comparingInt(
                path -> order.contains(path) ? order.indexOf(path) : order.size()))
        .forEach(
            path ->
                blocks
                    .computeIfAbsent(path.split("\\.", 2)[0], name -> new ArrayList<>())
                    .add(path));
    StringBuilder out = new StringBuilder();
    blocks.forEach(
        (name, paths) -> {
          boolean nested = !paths.isEmpty() && !paths.contains(name);
          out.append(nested ? name + " {\n" : "");
          for (String path : paths) {
            String start = nested ? "  " + path.substring(name.length() + 1) : path;
            ConfigValue value = Objects.requireNonNull(values.get(path));
            out.append(start).append(" = ").append(spread(value, nested ? "  " : ""));
          }
          out.append(nested ? "}\n" : "");
        });
    return out.toString();
  }

  /** A list of blocks takes a line for each. */
  private static String spread(ConfigValue value, String indent) {
    if (value instanceof ConfigList list
        && !list.isEmpty()
        && list.get(0) instanceof ConfigObject) {
      return list.stream()
          .map(entry -> indent + "  " + inline(entry) + "\n")
          .collect(Collectors.joining("", "[\n", indent + "]\n"));
    }
    return inline(value) + "\n";
  }
}
