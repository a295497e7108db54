package org.troupe.emulator.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.troupe.actors.internal.gateway.SourceNames;
import org.troupe.api.About;
import org.troupe.api.Grade;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.protocol.GatewaySpec;
import org.troupe.scenarios.internal.scenario.Experiment;

/** Refuses what cannot run with gateways, and says what their user should know. */
final class GatewayReview {
  private GatewayReview() {}

  static List<String> review(Experiment experiment) {
    List<String> notes = new ArrayList<>();
    for (GatewaySpec gateway : experiment.scenario().gateways()) {
      if (GatewayAddress.of(gateway).isRemote()) {
        notes.add("anyone who reaches " + gateway.listen().text() + " may register prefixes");
      }
    }
    if (experiment.network().hasGateways()
        && experiment.workload().catalog().generated() > SourceNames.MOST_NAMES) {
      notes.add(
          "applications can fetch only the first "
              + SourceNames.MOST_NAMES
              + " names of the sources");
    }
    return notes;
  }

  static void requireNoBound(About about, Experiment experiment) {
    if (about.grade() == Grade.BOUND && experiment.network().hasGateways()) {
      throw new BadInputException(
          "%s: gateways: %s is a bound, and cannot know what applications will ask for"
              .formatted(experiment.scenario().origin("gateways"), about.name()));
    }
  }
}
