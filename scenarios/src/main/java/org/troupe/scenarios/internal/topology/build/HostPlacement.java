package org.troupe.scenarios.internal.topology.build;

import java.math.BigDecimal;
import java.util.List;
import org.troupe.scenarios.internal.config.Value;

/** Which routers get consumers, or sources. */
sealed interface HostPlacement {
  /** The map's own hosts if it has any, else the papers' layout. */
  record Auto() implements HostPlacement {}

  record Count(int routers) implements HostPlacement {}

  record Share(BigDecimal share) implements HostPlacement {}

  /** Routers with this many links to other routers. */
  record Degree(int degree) implements HostPlacement {}

  record Named(List<String> ids) implements HostPlacement {}

  static HostPlacement read(Value value) {
    if (value.isList()) {
      if (value.texts().isEmpty()) {
        throw value.error("the list is empty, but a run needs at least one");
      }
      return new Named(value.texts());
    }
    if (value.is("auto")) {
      return new Auto();
    }
    if (value.is("all")) {
      return new Share(BigDecimal.ONE);
    }
    if (value.is("leaves")) {
      return new Degree(1);
    }
    if (value.isPercentage()) {
      return new Share(value.share());
    }
    if (value.text().matches("degree:[0-9]{1,7}")) {
      return new Degree(Integer.parseInt(value.text().substring("degree:".length())));
    }
    boolean numeric = value.text().matches("[-+]?[0-9.]+([eE][-+]?[0-9]+)?");
    return numeric ? new Count(value.integer(1, Integer.MAX_VALUE)) : new Named(value.texts());
  }
}
