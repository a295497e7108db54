package org.troupe.emulator.internal.plan;

import org.troupe.api.Feature;
import org.troupe.api.Scheme;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.protocol.ForwardingSpec;
import org.troupe.scenarios.internal.scenario.Experiment;

/** Refuses a scenario that uses a feature which its scheme cannot honour. */
final class FeatureCheck {
  private FeatureCheck() {}

  static void requireSupport(Scheme scheme, Experiment experiment) {
    for (Feature feature : Feature.values()) {
      if (isUsed(feature, experiment) && scheme.unsupported().contains(feature)) {
        throw new BadInputException(
            "%s: strategy %s cannot honour %s; leave that key unset, or choose another strategy"
                .formatted(
                    experiment.scenario().origin(key(feature)),
                    scheme.about().name(),
                    key(feature)));
      }
    }
  }

  static boolean isUsed(Feature feature, Experiment experiment) {
    ForwardingSpec forwarding = experiment.scenario().forwarding();
    return switch (feature) {
      case MULTIPATH -> forwarding.nextHops().count() > 1;
      case MOBILITY -> experiment.scenario().mobility() != null;
      case REPLICAS -> forwarding.replicas() > 1 && experiment.network().sources() > 1;
    };
  }

  private static String key(Feature feature) {
    return switch (feature) {
      case MULTIPATH -> "forwarding.next-hops";
      case MOBILITY -> "workload.mobility.every";
      case REPLICAS -> "workload.replicas";
    };
  }
}
