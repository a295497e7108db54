package org.troupe.strategies.internal.citation;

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
}
