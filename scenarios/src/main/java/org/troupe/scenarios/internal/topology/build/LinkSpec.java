package org.troupe.scenarios.internal.topology.build;

import java.util.List;
import org.troupe.scenarios.internal.config.Section;
import org.troupe.scenarios.internal.config.Value;

/** The {@code links} block, and the routing metric. */
record LinkSpec(
    LinkSettings routers,
    LinkSettings access,
    LinkSettings source,
    long defaultDelay,
    List<LinkOverride> overrides,
    String metric) {

  /** Settings for the link between two nodes; a weight that is not given is NaN. */
  record LinkOverride(String a, String b, LinkSettings settings, double weight) {}

  static LinkSpec read(Section root) {
    Section links = root.section("links");
    return new LinkSpec(
        LinkSettings.read(links),
        LinkSettings.read(links.section("access")),
        LinkSettings.read(links.section("source")),
        LinkSettings.delay(links.get("default-delay")),
        links.entries("overrides").stream().map(LinkSpec::override).toList(),
        root.section("routing").get("metric").choice(List.of("auto", "delay", "hops", "weights")));
  }

  private static LinkOverride override(Section entry) {
    Value between = entry.get("between");
    List<String> ends = between.texts();
    if (ends.size() != 2) {
      throw between.expected("the link's two ends, such as [R3, R9]");
    }
    double weight = entry.find("weight").map(value -> value.number(0, 1e9)).orElse(Double.NaN);
    return new LinkOverride(ends.get(0), ends.get(1), LinkSettings.read(entry), weight);
  }
}
