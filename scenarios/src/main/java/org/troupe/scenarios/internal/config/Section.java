package org.troupe.scenarios.internal.config;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.BadInputException;

/**
 * A block of keys that {@link KeyCheck} has passed. It fills in the table's defaults and remembers
 * what was read, which tells the defaults in force and the keys that had no effect.
 */
public final class Section {
  private final ConfigObject block;
  private final String pattern;
  private final String shown;
  private final Map<String, ConfigValue> read;

  private Section(ConfigObject block, String pattern, String shown, Map<String, ConfigValue> read) {
    this.block = block;
    this.pattern = pattern;
    this.shown = shown;
    this.read = read;
  }

  public static Section root(ConfigObject root) {
    return new Section(root, "", "", new LinkedHashMap<>());
  }

  /** One entry of the list with this key, on its own. */
  public static Section entry(ConfigObject entry, String listKey) {
    return new Section(entry, listKey + Keys.ENTRY + ".", "", new LinkedHashMap<>());
  }

  /** Every value read so far through this section's root, defaults included, by path. */
  public Map<String, ConfigValue> valuesRead() {
    return read;
  }

  /** The names that the user wrote in this block, sorted. */
  public List<String> names() {
    return block.keySet().stream().filter(this::has).sorted().toList();
  }

  public boolean has(String name) {
    return given(name) != null;
  }

  public Section section(String name) {
    ConfigObject inner =
        given(name) instanceof ConfigObject object ? object : ConfigFactory.empty().root();
    return new Section(inner, patternOf(name) + ".", pathOf(name) + ".", read);
  }

  /** The user's value or the table's default; empty if there is neither. */
  public Optional<Value> find(String name) {
    ConfigValue value = given(name);
    String byDefault = Keys.get(patternOf(name)).byDefault();
    if (value == null && byDefault != null) {
      value = ConfigValueFactory.fromAnyRef(byDefault, ValueOrigins.DEFAULT);
    }
    if (value == null) {
      return Optional.empty();
    }
    read.put(pathOf(name), value);
    return Optional.of(new Value(pathOf(name), value));
  }

  /** The user's value, or else the text that the value of another key implies. */
  public Value getOr(String name, String implied, Value by) {
    ConfigValue value = given(name);
    if (value == null) {
      value = ConfigValueFactory.fromAnyRef(implied).withOrigin(by.raw().origin());
    }
    read.put(pathOf(name), value);
    return new Value(pathOf(name), value);
  }

  /** The user's value, whatever the table's default. */
  public Optional<Value> findGiven(String name) {
    return has(name) ? find(name) : Optional.empty();
  }

  public Value get(String name) {
    return find(name).orElseThrow(() -> error("\"" + name + "\" is missing"));
  }

  /** The blocks in a list. A lone block counts as a list of one. */
  public List<Section> entries(String name) {
    List<Section> entries = new ArrayList<>();
    ConfigValue value = find(name).map(Value::raw).orElse(ConfigValueFactory.fromAnyRef(List.of()));
    for (ConfigValue entry : value instanceof ConfigList list ? list : List.of(value)) {
      if (!(entry instanceof ConfigObject object)) {
        throw new Value(pathOf(name), entry).expected("a list of blocks, such as [{ ... }]");
      }
      String inner = patternOf(name) + Keys.ENTRY + ".";
      entries.add(new Section(object, inner, pathOf(name) + ".", new LinkedHashMap<>()));
    }
    return entries;
  }

  public String origin() {
    return ValueOrigins.of(block);
  }

  /** An error about the block as a whole. */
  public BadInputException error(String cause) {
    String path = shown.isEmpty() ? "" : shown.substring(0, shown.length() - 1) + ": ";
    return new BadInputException(origin() + ": " + path + cause);
  }

  private @Nullable ConfigValue given(String name) {
    ConfigValue value = block.get(name);
    return value == null || value.valueType() == ConfigValueType.NULL ? null : value;
  }

  private String patternOf(String name) {
    boolean open = !Keys.isKey(pattern + name) && Keys.below(pattern).contains(Keys.ANY);
    return pattern + (open ? Keys.ANY : name);
  }

  private String pathOf(String name) {
    return shown + HoconWriter.key(name);
  }
}
