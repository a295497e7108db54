package org.troupe.emulator.internal.icarus;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;

/** Icarus's cache placements in Troupe's keys. */
record PlacementTranslator(ExperimentPart placement, Translation out) {
  private static final List<String> NAMES =
      List.of(
          "UNIFORM",
          "DEGREE",
          "BETWEENNESS_CENTRALITY",
          "CONSOLIDATED",
          "RANDOM",
          "OPTIMAL_MEDIAN",
          "OPTIMAL_HASHROUTING",
          "CLUSTERED_HASHROUTING");

  private static final int MOST_STORES = 1_000_000;

  /**
   * Translates it for one workload and strategy.
   *
   * @param contents of which {@code network_cache} is a share
   * @param isCatalog whether that is the size of Troupe's catalog too
   */
  void translate(int contents, boolean isCatalog, ExperimentPart strategy) {
    String name = placement.isGiven() ? placement.nameAmong(NAMES) : "";
    boolean byClusters = strategy.name().equals("HR_CLUSTER");
    if (byClusters && !name.equals("CLUSTERED_HASHROUTING")) {
      throw strategy.error("needs the cache_placement CLUSTERED_HASHROUTING");
    } else if (name.isEmpty()) {
      out.set("cache.size", 0);
      return;
    }
    budget(contents, isCatalog);
    switch (name) {
      case "UNIFORM" -> out.set("cache.allocation", "uniform");
      case "DEGREE" -> out.set("cache.allocation", "degree");
      case "BETWEENNESS_CENTRALITY" -> out.set("cache.allocation", "betweenness");
      case "CONSOLIDATED" -> consolidated();
      case "RANDOM" -> someRouters("random");
      case "OPTIMAL_MEDIAN" -> median();
      case "OPTIMAL_HASHROUTING" -> nearest();
      default -> clustered(byClusters);
    }
  }

  private void budget(int contents, boolean isCatalog) {
    BigDecimal share = placement.number("network_cache");
    if (isCatalog && share.compareTo(BigDecimal.ONE) <= 0) {
      out.setShare("cache.budget", share);
    } else {
      BigDecimal entries = share.multiply(BigDecimal.valueOf(contents));
      BigDecimal whole = entries.setScale(0, RoundingMode.HALF_EVEN);
      out.set("cache.budget", whole);
      if (whole.compareTo(entries) != 0) {
        out.note("the cache budget of " + entries.toPlainString() + " entries becomes " + whole);
      }
    }
    out.set("cache.rounding", "icarus");
  }

  private void consolidated() {
    placement.requireDefault("metric_dict", "null");
    out.set(
        "cache.placement",
        placement.has("target")
            ? placement.choice("target", Map.of("top", "central", "bottom", "peripheral"))
            : "central");
    out.setShare("cache.stores", placement.share("spread", 0.5));
    out.note("among equally central routers, CONSOLIDATED may choose others than in Icarus");
  }

  private void someRouters(String rule) {
    out.set("cache.placement", rule);
    out.set("cache.stores", placement.count("n_cache_nodes", 1, MOST_STORES));
  }

  private void median() {
    someRouters("median");
    placement.requireDefault("weight", "\"delay\"");
    placement.has("hit_ratio"); // Icarus demands it, and does not use it.
    out.note(
        "OPTIMAL_MEDIAN's stores may lie elsewhere: Icarus takes the best of 20 random searches among"
            + " all nodes, Troupe one fixed search among the routers that may have a store");
  }

  private void nearest() {
    someRouters("nearest");
    placement.requireDefault("weight", "\"delay\"");
    out.set("cache.source-weight", placement.number("hit_ratio"));
    out.note("among equally near routers, OPTIMAL_HASHROUTING may choose others than in Icarus");
  }

  private void clustered(boolean byClusters) {
    int clusters = placement.count("n_clusters", 1, 1000);
    String equal =
        placement.choice("policy", Map.of("node_const", "routers", "cluster_const", "clusters"));
    placement.requireDefault("distance", "\"delay\"");
    out.set("cache.allocation", "uniform");
    if (byClusters) {
      out.set(StrategyTranslator.HASH_ROUTING + "clusters", clusters);
      out.set(StrategyTranslator.HASH_ROUTING + "equal-room", equal);
      out.note(
          "HR_CLUSTER's clusters and their order of homes may differ: Icarus takes the best of 100"
              + " random searches, Troupe one fixed search; and a home stores whenever its Data"
              + " passes, and only then");
    } else if (equal.equals("clusters")) {
      throw placement.error("with cluster_const has a counterpart only under HR_CLUSTER");
    }
    if (equal.equals("clusters")) {
      out.note("cluster_const scales stores that are rounded already, so their sizes may differ");
    }
  }
}
