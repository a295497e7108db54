package org.troupe.strategies.internal.scheme;

import java.util.ArrayList;
import java.util.List;
import org.troupe.api.About;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.emulator.internal.plan.Planner;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.scenarios.internal.common.SetupCache;

/** What a scheme would be told of a scenario, for tests of its parts. */
public final class Setups implements Scheme {
  private final List<Setup> given = new ArrayList<>();

  private Setups() {}

  public static Setup of(String scenario) {
    Setups probe = new Setups();
    new Planner(Runs.REGISTRY.with(probe), new SetupCache())
        .plan(Runs.scenario(scenario, "strategy=probe"));
    return probe.given.get(0);
  }

  @Override
  public About about() {
    return About.of("probe", "", "", Grade.ORIGINAL);
  }

  @Override
  public Deployment deploy(Setup setup) {
    given.add(setup);
    return router -> new Strategy() {};
  }
}
