package org.troupe.scenarios.internal.cache;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.config.HoconWriter;
import org.troupe.scenarios.internal.config.Section;
import org.troupe.scenarios.internal.config.Value;

/**
 * One block under {@code nodes}. Null leaves a choice as it was.
 *
 * @param ids the routers that it lists; null if it has no list
 * @param where by attribute of the map, the values of which a member has one
 */
record RouterGroup(
    String name,
    @Nullable List<String> ids,
    Map<String, List<String>> where,
    @Nullable String strategy,
    @Nullable String forwarding,
    @Nullable String policy,
    @Nullable StoreSize size) {

  static RouterGroup read(String name, Section block) {
    Section cache = block.section("cache");
    Section conditions = block.section("where");
    Map<String, List<String>> where = new LinkedHashMap<>();
    conditions.names().forEach(each -> where.put(each, conditions.get(each).texts()));
    return new RouterGroup(
        name,
        block.find("routers").map(Value::texts).orElse(null),
        where,
        block.find("strategy").map(Value::text).orElse(null),
        block.section("forwarding").find("strategy").map(Value::text).orElse(null),
        cache.find("policy").map(Value::text).orElse(null),
        cache.find("size").map(StoreSize::read).orElse(null));
  }

  /** Whether it says who its members are, so that its name is the user's own. */
  boolean isNamed() {
    return ids != null || !where.isEmpty();
  }

  String key() {
    return "nodes." + HoconWriter.key(name);
  }
}
