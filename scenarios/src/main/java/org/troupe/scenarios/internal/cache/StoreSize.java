package org.troupe.scenarios.internal.cache;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.troupe.scenarios.internal.config.Value;

/** How much a store holds, as the user wrote it. */
record StoreSize(BigDecimal amount, Unit unit) {
  static final long MOST_ENTRIES = 1_000_000_000;
  private static final long MOST_BYTES = 1_000_000_000_000L;

  enum Unit {
    ENTRIES,
    SHARE_OF_CATALOG,
    BYTES
  }

  static StoreSize read(Value value) {
    if (value.isPercentage()) {
      return new StoreSize(value.share(), Unit.SHARE_OF_CATALOG);
    }
    if (value.text().matches(".*(B|bytes?)")) {
      return new StoreSize(BigDecimal.valueOf(value.bytes(0, MOST_BYTES)), Unit.BYTES);
    }
    if (!value.isNumber() || value.text().matches("0?\\.[0-9]*[1-9].*")) {
      throw value.expected("entries (10), a share of the catalog (0.1%) or bytes (2MB)");
    }
    return new StoreSize(BigDecimal.valueOf(value.whole(0, MOST_ENTRIES)), Unit.ENTRIES);
  }

  boolean inBytes() {
    return unit == Unit.BYTES;
  }

  /** Entries or bytes, in Icarus's arithmetic. */
  double unrounded(int catalog) {
    return amount.doubleValue() * (unit == Unit.SHARE_OF_CATALOG ? catalog : 1);
  }

  /** Entries or bytes. A share is rounded to the nearest entry. */
  long capacity(int catalog) {
    BigDecimal scale = BigDecimal.valueOf(unit == Unit.SHARE_OF_CATALOG ? catalog : 1);
    return amount.multiply(scale).setScale(0, RoundingMode.HALF_UP).longValueExact();
  }
}
