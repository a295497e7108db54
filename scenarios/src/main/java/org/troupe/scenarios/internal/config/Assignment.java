package org.troupe.scenarios.internal.config;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.troupe.scenarios.BadInputException;

/**
 * One {@code KEY=VALUE} from the command line. The shell has eaten the user's quotes, so a value is
 * plain text unless it starts as a list, a block or a quoted string does.
 */
public record Assignment(List<String> path, ConfigValue value) {
  private static final int MOST_SEGMENTS = 16;

  /** A quoted string, or a bare target such as {@code leader:0} where a value stands. */
  private static final Pattern TARGET =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|\\b(?:leader|router|degree):[^\\s,\\]}\"]+");

  public static Assignment parse(String text) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw refuse(text, "expected KEY=VALUE");
    }
    String value = text.substring(equals + 1).strip();
    if (value.isEmpty()) {
      throw refuse(text, "the value is missing; null goes back to the default");
    }
    String key = text.substring(0, equals).strip();
    boolean bareList = key.startsWith("sweep.vary.") && value.contains(",") && !isHocon(value);
    return new Assignment(path(key, ValueOrigins.SET), value(bareList ? "[" + value + "]" : value));
  }

  /** A dotted key's parts. */
  public static List<String> path(String key, String origin) {
    String problem = origin + ": \"" + Value.shorten(key) + "\" is not a key such as cache.size";
    if (key.chars().filter(c -> c == '.').count() >= MOST_SEGMENTS) {
      throw new BadInputException(problem);
    }
    try {
      return ConfigUtil.splitPath(key);
    } catch (ConfigException e) {
      List<String> parts = List.of(key.split("\\.", -1));
      if (parts.contains("") || key.contains("\"")) {
        throw new BadInputException(problem);
      }
      return parts;
    }
  }

  /** The text that {@link #parse} reads back as this value. */
  public static String textOf(ConfigValue value) {
    if (value.valueType() == ConfigValueType.STRING) {
      String text = new Value("", value).text();
      boolean plain =
          !text.isEmpty() && text.equals(text.strip()) && !isHocon(text) && !text.equals("null");
      return plain ? text : ConfigUtil.quoteString(text);
    }
    return value.valueType() == ConfigValueType.NUMBER
        ? new Value("", value).text()
        : HoconWriter.inline(value);
  }

  public String key() {
    return String.join(".", path.stream().map(HoconWriter::key).toList());
  }

  /** This assignment laid over a tree. Blocks merge, as they do in a file. */
  public ConfigObject over(ConfigObject root) {
    ConfigValue layer = value;
    for (int index = path.size() - 1; index >= 0; index--) {
      layer = ConfigFactory.empty(ValueOrigins.SET).root().withValue(path.get(index), layer);
    }
    return merge((ConfigObject) layer, root);
  }

  /** Unlike {@code withFallback}, this keeps no memory of what a block once replaced. */
  private static ConfigObject merge(ConfigObject top, ConfigObject bottom) {
    ConfigObject merged = bottom;
    for (var entry : top.entrySet()) {
      ConfigValue value = entry.getValue();
      if (value instanceof ConfigObject upper
          && bottom.get(entry.getKey()) instanceof ConfigObject lower) {
        value = merge(upper, lower);
      }
      merged = merged.withValue(entry.getKey(), value);
    }
    return merged;
  }

  private static boolean isHocon(String text) {
    return "[{\"".indexOf(text.charAt(0)) >= 0;
  }

  private static ConfigValue value(String text) {
    if (!isHocon(text)) {
      return ConfigValueFactory.fromAnyRef(text.equals("null") ? null : text, ValueOrigins.SET);
    }
    try {
      ConfigObject parsed = HoconReader.parse("v = " + quoteTargets(text), ValueOrigins.SET, null);
      if (parsed.size() != 1) {
        throw refuse(text, "expected one value");
      }
      return Objects.requireNonNull(parsed.get("v"));
    } catch (BadInputException e) {
      if (!text.matches("\\[[^\\[\\]{}\"]+]")) {
        throw e;
      }
      String[] items = text.substring(1, text.length() - 1).split(",", -1);
      return ConfigValueFactory.fromIterable(
          Arrays.stream(items).map(String::strip).toList(), ValueOrigins.SET);
    }
  }

  private static String quoteTargets(String text) {
    return TARGET
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group().startsWith("\"")
                        ? match.group()
                        : ConfigUtil.quoteString(match.group())));
  }

  private static BadInputException refuse(String text, String cause) {
    return new BadInputException(ValueOrigins.SET + " " + Value.shorten(text) + ": " + cause);
  }
}
