package org.troupe.scenarios.internal.sweep;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.troupe.scenarios.internal.config.Assignment;
import org.troupe.scenarios.internal.config.HoconWriter;
import org.troupe.scenarios.internal.config.Value;
import org.troupe.scenarios.internal.sweep.SweepSpec.ListedPoint;

/** The {@code sweep.points} list. */
record PointList(List<Item> items) {
  static final PointList EMPTY = new PointList(List.of());
  private static final String KEY = "sweep.points";
  private static final String LABEL = "label";

  /** One point, with its values by whole key. */
  record Item(String label, Map<String, ConfigValue> values) {}

  static PointList read(ConfigValue raw) {
    if (raw.valueType() == ConfigValueType.NULL) {
      return EMPTY;
    }
    List<Item> items = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (ConfigValue entry : raw instanceof ConfigList list ? list : List.of(raw)) {
      Value value = new Value(KEY, entry);
      if (!(entry instanceof ConfigObject block)) {
        throw value.expected("a list of blocks, such as [{ strategy = lce }, { cache.size = 5 }]");
      }
      ConfigValue given = block.get(LABEL);
      String label = given == null ? "" : new Value(KEY + "." + LABEL, given).text();
      if (!label.isEmpty() && !labels.add(label)) {
        throw value.error("two points have the label " + Value.shorten(label));
      }
      Map<String, ConfigValue> values = SweepBlock.leaves(block.withoutKey(LABEL), KEY);
      if (values.containsKey("seed")) {
        throw value.error("all points share their seeds; set seed or sweep.vary.seed");
      }
      items.add(new Item(label, values));
    }
    return new PointList(items);
  }

  /** These points, with those keys left to the scenario. */
  PointList without(Set<String> keys) {
    List<Item> kept = new ArrayList<>();
    for (Item item : items) {
      Map<String, ConfigValue> values = new TreeMap<>(item.values());
      values.keySet().removeAll(keys);
      kept.add(new Item(item.label(), values));
    }
    return new PointList(kept);
  }

  Stream<String> keys() {
    return items.stream().flatMap(item -> item.values().keySet().stream()).distinct();
  }

  List<ListedPoint> points() {
    List<ListedPoint> points = new ArrayList<>();
    for (Item item : items) {
      Map<String, String> settings = new TreeMap<>();
      item.values().forEach((key, value) -> settings.put(key, Assignment.textOf(value)));
      points.add(new ListedPoint(item.label(), settings));
    }
    return points;
  }

  /** The list as HOCON, a line a point; nothing if it is empty. */
  String write(BiFunction<String, ConfigValue, ConfigValue> located) {
    StringJoiner lines = new StringJoiner("", "  points = [\n", "  ]\n").setEmptyValue("");
    for (Item item : items) {
      StringJoiner line = new StringJoiner(", ", "    { ", " }\n");
      if (!item.label().isEmpty()) {
        line.add(LABEL + " = " + ConfigUtil.quoteString(item.label()));
      }
      item.values()
          .forEach(
              (key, value) ->
                  line.add(key + " = " + HoconWriter.inline(located.apply(key, value))));
      lines.add(line.toString());
    }
    return lines.toString();
  }
}
