package org.troupe.scenarios.internal.config;

import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;

/** Says where a value was written. */
public final class ValueOrigins {
  public static final String SET = "--set";
  public static final String DEFAULT = "default";
  public static final String LIVE = "live fault";

  private static final String MERGED = "merge of ";

  private ValueOrigins() {}

  public static String of(ConfigValue value) {
    return of(value.origin());
  }

  static String of(ConfigOrigin origin) {
    String place = origin.withLineNumber(-1).description();
    if (place.startsWith(MERGED)) {
      return place.substring(MERGED.length()).split(",", -1)[0].replaceFirst(": (\\d+).*", ":$1");
    }
    boolean hasLines = origin.lineNumber() > 0 && !place.equals(SET) && !place.equals(LIVE);
    return hasLines ? place + ":" + origin.lineNumber() : place;
  }
}
