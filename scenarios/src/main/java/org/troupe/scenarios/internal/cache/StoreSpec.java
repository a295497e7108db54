package org.troupe.scenarios.internal.cache;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.troupe.scenarios.internal.config.Keys;
import org.troupe.scenarios.internal.config.Section;
import org.troupe.scenarios.internal.config.Value;

/**
 * The keys that say what each router runs.
 *
 * @param size of each store or, if {@code isBudget}, of all together
 * @param sizeGiven whether the user set that size
 * @param roundsEach whether each store is rounded by itself, as in Icarus, whatever their sum
 * @param partition by request class, its share of every store
 */
public record StoreSpec(
    String strategy,
    String forwarding,
    String policy,
    StoreSize size,
    boolean isBudget,
    boolean sizeGiven,
    String allocation,
    StorePlacement placement,
    boolean roundsEach,
    Map<String, BigDecimal> partition,
    List<RouterGroup> groups) {

  public static StoreSpec read(Section root) {
    Section cache = root.section("cache");
    Section nodes = root.section("nodes");
    boolean isBudget = cache.has("budget");
    Value size = cache.get(isBudget ? "budget" : "size");
    Section shares = cache.section("partition");
    Map<String, BigDecimal> partition = new TreeMap<>();
    shares.names().forEach(name -> partition.put(name, shares.get(name).share()));
    String allocation = cache.get("allocation").choice(List.of("uniform", "degree", "betweenness"));
    return new StoreSpec(
        root.get("strategy").text(),
        root.section("forwarding").get("strategy").text(),
        cache.get("policy").text(),
        StoreSize.read(size),
        isBudget,
        isBudget || !Keys.isDefault("cache.size", size.text()),
        allocation,
        StorePlacement.read(cache),
        (isBudget || !allocation.equals("uniform"))
            && cache.get("rounding").choice(List.of("exact", "icarus")).equals("icarus"),
        partition,
        nodes.names().stream().map(name -> RouterGroup.read(name, nodes.section(name))).toList());
  }
}
