package org.troupe.scenarios.internal.workload.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A workload beside which applications ask too. Their Interests are the last request class.
 *
 * @param openUntil the scenario's duration, or 0 if the run ends with the generated requests
 */
public record GatewayWorkload(Workload generated, GatewayCatalog catalog, long openUntil)
    implements Workload {
  public static final String CLASS = "applications";

  @Override
  public RequestStream open() {
    return generated.open();
  }

  @Override
  public long expectedEnd() {
    return openUntil > 0 ? openUntil : generated.expectedEnd();
  }

  @Override
  public double rate() {
    return generated.rate();
  }

  @Override
  public double alpha() {
    return generated.alpha();
  }

  @Override
  public List<String> classes() {
    List<String> classes = new ArrayList<>(generated.classes());
    if (classes.isEmpty() && rate() != 0) {
      classes.add("generated");
    }
    classes.add(CLASS);
    return classes;
  }

  @Override
  public Workload origin() {
    return generated.origin();
  }
}
