package org.troupe.scenarios.internal.sweep;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.troupe.scenarios.internal.config.Assignment;
import org.troupe.scenarios.internal.config.HoconWriter;
import org.troupe.scenarios.internal.config.KeyCheck;
import org.troupe.scenarios.internal.config.Section;
import org.troupe.scenarios.internal.config.Value;
import org.troupe.scenarios.internal.config.ValueOrigins;

/**
 * The {@code sweep.vary} block. It is kept apart from the other keys because the order of its keys
 * matters, and the HOCON library forgets that.
 */
public final class SweepBlock {
  public static final SweepBlock EMPTY = new SweepBlock(new LinkedHashMap<>());
  private static final int MOST_RUNS = 1_000_000;

  private final Map<String, List<ConfigValue>> axes;

  private SweepBlock(Map<String, List<ConfigValue>> axes) {
    this.axes = axes;
  }

  /** These axes, with those that {@code root} adds or replaces; {@code text} is its source. */
  public SweepBlock plus(ConfigObject root, String text) {
    ConfigValue sweep = root.get("sweep");
    ConfigValue vary = sweep instanceof ConfigObject block ? block.get("vary") : sweep;
    if (vary == null) {
      return this;
    }
    if (vary.valueType() == ConfigValueType.NULL) {
      return EMPTY;
    }
    if (!(vary instanceof ConfigObject block)) {
      throw new Value("sweep", vary).expected("a block such as vary { strategy = [lce, pepc] }");
    }
    Map<String, ConfigValue> found = new TreeMap<>();
    collect(block, List.of(), found);
    List<String> lines = text.lines().toList();
    List<Map.Entry<String, ConfigValue>> written = new ArrayList<>(found.entrySet());
    written.sort(Comparator.comparingLong(axis -> place(axis.getKey(), axis.getValue(), lines)));
    Map<String, List<ConfigValue>> merged = new LinkedHashMap<>(axes);
    for (Map.Entry<String, ConfigValue> axis : written) {
      if (axis.getValue().valueType() == ConfigValueType.NULL) {
        merged.remove(axis.getKey());
      } else {
        merged.put(
            axis.getKey(), values(new Value("sweep.vary." + axis.getKey(), axis.getValue())));
      }
    }
    return new SweepBlock(merged);
  }

  /** If the assignment's key is varied, it takes that one value from now on. */
  public SweepBlock pin(Assignment assignment) {
    Map<String, List<ConfigValue>> pinned = new LinkedHashMap<>(axes);
    pinned.replace(assignment.key(), List.of(assignment.value()));
    return new SweepBlock(pinned);
  }

  public boolean varies(String key) {
    return axes.keySet().stream().anyMatch(axis -> (key + ".").startsWith(axis + "."));
  }

  public Optional<SweepSpec> read(Section root) {
    if (!root.has("sweep")) {
      return Optional.empty();
    }
    Section sweep = root.section("sweep");
    int repeats = sweep.get("repeats").integer(1, MOST_RUNS);
    long runs = repeats;
    List<SweepAxis> list = new ArrayList<>();
    for (Map.Entry<String, List<ConfigValue>> axis : axes.entrySet()) {
      list.add(
          new SweepAxis(axis.getKey(), axis.getValue().stream().map(Assignment::textOf).toList()));
      runs *= axis.getValue().size();
      if (runs > MOST_RUNS) {
        throw sweep.error("the grid has more than " + MOST_RUNS + " runs");
      }
    }
    return Optional.of(new SweepSpec(repeats, List.copyOf(list)));
  }

  /** The block as HOCON, with each value of the file keys passed through {@code locate}. */
  public String write(SweepSpec spec, List<String> fileKeys, Function<Value, ConfigValue> locate) {
    return write(spec.repeats(), fileKeys, locate);
  }

  public String write(int repeats, List<String> fileKeys, Function<Value, ConfigValue> locate) {
    StringBuilder out = new StringBuilder("sweep {\n  repeats = " + repeats + "\n  vary {\n");
    axes.forEach(
        (key, values) -> {
          String list =
              values.stream()
                  .map(value -> HoconWriter.inline(located(key, value, fileKeys, locate)))
                  .collect(Collectors.joining(", "));
          String name = ConfigUtil.quoteString(key);
          out.append("    ").append(name).append(" = [").append(list).append("]\n");
        });
    return out.append("  }\n}\n").toString();
  }

  private static ConfigValue located(
      String key, ConfigValue value, List<String> fileKeys, Function<Value, ConfigValue> locate) {
    if (value instanceof ConfigObject block) {
      ConfigObject copy = block;
      for (Map.Entry<String, ConfigValue> inner : block.entrySet()) {
        String path = key + "." + inner.getKey();
        copy = copy.withValue(inner.getKey(), located(path, inner.getValue(), fileKeys, locate));
      }
      return copy;
    }
    boolean isFile = fileKeys.contains(key) && value.valueType() != ConfigValueType.NULL;
    return isFile ? locate.apply(new Value(key, value)) : value;
  }

  /** Both {@code cache.size} and {@code "cache.size"} name the same axis. */
  private static void collect(
      ConfigObject block, List<String> above, Map<String, ConfigValue> found) {
    new TreeMap<>(block)
        .forEach(
            (name, value) -> {
              List<String> path = new ArrayList<>(above);
              path.addAll(
                  above.isEmpty() ? Assignment.path(name, ValueOrigins.of(value)) : List.of(name));
              if (value instanceof ConfigObject inner) {
                collect(inner, path, found);
                return;
              }
              KeyCheck.checkPath(path, ValueOrigins.of(value));
              if (path.get(0).equals("sweep")) {
                throw new Value("sweep.vary", value).error("a sweep cannot vary its own keys");
              }
              found.put(new Assignment(path, value).key(), value);
            });
  }

  private static List<ConfigValue> values(Value axis) {
    List<ConfigValue> values =
        axis.raw() instanceof ConfigList list ? List.copyOf(list) : List.of(axis.raw());
    if (values.isEmpty()) {
      throw axis.error("the list of values is empty");
    }
    HashSet<String> seen = new HashSet<>();
    for (ConfigValue value : values) {
      if (!seen.add(Assignment.textOf(value))) {
        throw axis.error(Value.shorten(Assignment.textOf(value)) + " is listed twice");
      }
    }
    return values;
  }

  /** The line and, for axes that share one, the column of the key. */
  private static long place(String key, ConfigValue value, List<String> lines) {
    int number = value.origin().lineNumber();
    String line = number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
    int start = Math.max(0, line.indexOf("vary"));
    int column = line.indexOf(key, start);
    if (column < 0) {
      column = line.indexOf(key.substring(key.lastIndexOf('.') + 1), start);
    }
    return ((long) number << 32) + column;
  }
}
