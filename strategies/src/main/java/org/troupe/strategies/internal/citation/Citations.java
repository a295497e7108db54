package org.troupe.strategies.internal.citation;

import org.troupe.api.About;
import org.troupe.api.Grade;

/** Publications that more than one scheme or policy cites. */
public final class Citations {
  /** The Icarus simulator. */
  public static final String ICARUS =
      "Saino, Psaras and Pavlou, \"Icarus: a caching simulator for information centric"
          + " networking\", SIMUTools 2014";

  /** For a textbook rule whose details follow Icarus. */
  public static final String AS_IN_ICARUS = "Textbook rule, as in " + ICARUS;

  /** LCD, MCD and Prob. */
  public static final String LAOUTARIS =
      "Laoutaris, Che and Stavrakakis, \"The LCD interconnection of LRU caches and its analysis\","
          + " Performance Evaluation 63(7), 2006";

  private Citations() {}

  /** Describes a textbook policy that has no parameters. */
  public static About textbook(String name, String summary) {
    return About.of(name, summary, AS_IN_ICARUS, Grade.SECONDARY);
  }
}
