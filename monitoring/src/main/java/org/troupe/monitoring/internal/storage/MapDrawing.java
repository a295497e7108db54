package org.troupe.monitoring.internal.storage;

import java.util.List;

/** The routers of a run and the links between them, placed for drawing. */
public record MapDrawing(List<Router> routers, List<Link> links) {

  /** A router; y grows northwards. */
  public record Router(String id, double x, double y, boolean hasSource) {}

  /** A link between the routers at two places of the list. */
  public record Link(int a, int b) {}
}
