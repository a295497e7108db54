package org.troupe.scenarios.internal.cache;

import java.util.List;
import org.troupe.scenarios.internal.config.Keys;
import org.troupe.scenarios.internal.config.Section;
import org.troupe.scenarios.internal.config.Value;

/**
 * The keys that say what each router runs.
 *
 * @param size of each store or, if {@code isBudget}, of all together
 * @param sizeGiven whether the user set that size
 */
public record StoreSpec(
    String strategy,
    String forwarding,
    String policy,
    StoreSize size,
    boolean isBudget,
    boolean sizeGiven,
    String allocation,
    List<RouterGroup> groups) {

  public static StoreSpec read(Section root) {
    Section cache = root.section("cache");
    Section nodes = root.section("nodes");
    boolean isBudget = cache.has("budget");
    Value size = cache.get(isBudget ? "budget" : "size");
    return new StoreSpec(
        root.get("strategy").text(),
        root.section("forwarding").get("strategy").text(),
        cache.get("policy").text(),
        StoreSize.read(size),
        isBudget,
        isBudget || !Keys.isDefault("cache.size", size.text()),
        cache.get("allocation").choice(List.of("uniform", "degree", "betweenness")),
        nodes.names().stream().map(name -> RouterGroup.read(name, nodes.section(name))).toList());
  }
}
