package org.troupe.scenarios.internal.cache;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.troupe.scenarios.internal.config.Section;
import org.troupe.scenarios.internal.config.Value;

/**
 * Which routers get a store.
 *
 * @param stores how many or, if {@code isShare}, what share of those that may have one
 * @param sourceWeight how much the delay to a source counts, against that to a consumer
 */
record StorePlacement(Rule rule, BigDecimal stores, boolean isShare, double sourceWeight) {
  /** The values of {@code cache.placement}. */
  enum Rule {
    ALL,
    CENTRAL,
    PERIPHERAL,
    RANDOM,
    MEDIAN,
    NEAREST
  }

  static StorePlacement read(Section cache) {
    List<String> ids =
        Stream.of(Rule.values()).map(rule -> rule.name().toLowerCase(Locale.ROOT)).toList();
    Rule rule = Rule.values()[ids.indexOf(cache.get("placement").choice(ids))];
    if (rule == Rule.ALL) {
      return new StorePlacement(rule, BigDecimal.ONE, true, 0);
    }
    Value stores = cache.get("stores");
    return new StorePlacement(
        rule,
        stores.isPercentage() ? stores.share() : BigDecimal.valueOf(stores.integer(1, 1_000_000)),
        stores.isPercentage(),
        rule == Rule.NEAREST ? cache.get("source-weight").number(0, 1e6) : 0);
  }

  /** A share is rounded to the nearest router, a half to the even count, and is at least one. */
  int count(int candidates) {
    return isShare
        ? Math.max(1, (int) Math.rint(stores.doubleValue() * candidates))
        : stores.intValue();
  }
}
