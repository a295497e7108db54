package org.troupe.monitoring.internal.format;

/** How results are printed. */
public enum OutputFormat {
  TABLE,
  JSON,
  CSV
}
