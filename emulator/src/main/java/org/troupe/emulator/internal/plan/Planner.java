package org.troupe.emulator.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.troupe.actors.internal.routing.Routes;
import org.troupe.actors.internal.routing.StaticMap;
import org.troupe.actors.internal.runtime.ActorFailure;
import org.troupe.actors.internal.runtime.CommunityTable;
import org.troupe.actors.internal.runtime.PolicyPlan;
import org.troupe.actors.internal.runtime.RouterPlan;
import org.troupe.actors.internal.runtime.RunContext;
import org.troupe.api.About;
import org.troupe.api.Community;
import org.troupe.api.Deployment;
import org.troupe.api.LedDeployment;
import org.troupe.api.PolicyType;
import org.troupe.api.Scheme;
import org.troupe.emulator.internal.failure.RunFailure;
import org.troupe.monitoring.internal.result.RunResult.Provenance;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.cache.RouterSetup;
import org.troupe.scenarios.internal.cache.RunRequirement;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.scenario.Experiment;
import org.troupe.scenarios.internal.scenario.Scenario;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.workload.model.Catalog;

/** Turns scenarios into plans, and refuses those that cannot run. Thread-safe. */
public final class Planner {
  static final String STRATEGIES = "strategies";
  static final String POLICIES = "policies";

  private record RoutesKey(Network network) {}

  private final Registry registry;
  private final SetupCache cache;

  public Planner(Registry registry, SetupCache cache) {
    this.registry = registry;
    this.cache = cache;
  }

  public Plan plan(Scenario scenario) {
    long started = System.nanoTime();
    checkNames(scenario);
    Experiment experiment = Experiment.of(scenario, cache);
    Network network = experiment.network();
    Routes routes = cache.get(new RoutesKey(network), Routes.class, () -> Routes.of(network));
    Draft draft = new Draft(experiment, new StaticMap(network, routes));
    List<RouterPlan> routers = new ArrayList<>();
    for (int router = 0; router < network.routers(); router++) {
      routers.add(draft.routerPlan(router));
    }
    draft.checkPolicies(routers);
    RunContext context =
        new RunContext(
            network,
            experiment.workload().catalog(),
            InterestLifetime.fit(scenario.forwarding(), network, routes),
            scenario.election(),
            scenario.packets(),
            routes,
            draft.communityTable(),
            !experiment.workload().classes().isEmpty(),
            false);
    draft.notes.addAll(FaultReview.review(experiment, context.communityTable()));
    return new Plan(
        experiment,
        context,
        List.copyOf(routers),
        List.copyOf(draft.provenance),
        List.copyOf(draft.notes),
        System.nanoTime() - started);
  }

  /** Parameters of schemes that this run does not use are checked too: a sweep may use them. */
  private void checkNames(Scenario scenario) {
    scheme(scenario.strategy(), scenario.origin("strategy"));
    policy(scenario.policy(), scenario.origin("cache.policy"));
    for (String name : scenario.configured(STRATEGIES)) {
      About about = scheme(name, scenario.origin(STRATEGIES + "." + name)).about();
      new SchemeParameters(scenario, STRATEGIES, about).check(about);
    }
    for (String name : scenario.configured(POLICIES)) {
      About about = policy(name, scenario.origin(POLICIES + "." + name)).about();
      new SchemeParameters(scenario, POLICIES, about).check(about);
    }
  }

  private Scheme scheme(String name, String origin) {
    return named(registry.schemes(), "strategy", name, origin);
  }

  private PolicyType policy(String name, String origin) {
    return named(registry.policies(), "policy", name, origin);
  }

  private static <T> T named(Map<String, T> known, String kind, String name, String origin) {
    T found = known.get(name);
    if (found == null) {
      throw new BadInputException(
          origin
              + ": unknown "
              + kind
              + " \""
              + name
              + "\""
              + SchemeParameters.hint(name, known.keySet()));
    }
    return found;
  }

  /** One plan in the making: each scheme and policy is set up when a router first needs it. */
  private final class Draft {
    private final Experiment experiment;
    private final Scenario scenario;
    private final StaticMap map;
    private final Set<String> notes;
    private final List<Provenance> provenance = new ArrayList<>();
    private final Map<String, Deployment> deployments = new LinkedHashMap<>();
    private final Map<String, SchemeSetup> policySetups = new LinkedHashMap<>();

    Draft(Experiment experiment, StaticMap map) {
      this.experiment = experiment;
      this.map = map;
      scenario = experiment.scenario();
      notes = Collections.synchronizedSet(new LinkedHashSet<>(experiment.notes()));
    }

    RouterPlan routerPlan(int router) {
      RouterSetup setup = experiment.routers().get(router);
      Deployment deployment = deployments.computeIfAbsent(setup.strategy(), this::deploy);
      PolicyType type = policy(setup.policy(), scenario.origin("nodes"));
      SchemeSetup policySetup =
          policySetups.computeIfAbsent(setup.policy(), name -> setUp(POLICIES, type.about()));
      Catalog catalog = experiment.workload().catalog();
      long capacity = Math.max(0, deployment.capacity(router, setup.capacity()));
      int entries = SchemeSetup.entries(capacity, setup.inBytes(), catalog);
      PolicyPlan policy = new PolicyPlan(type, policySetup, setup.partition());
      return new RouterPlan(
          setup.strategy(), deployment, setup.policy(), policy, capacity, setup.inBytes(), entries);
    }

    void checkPolicies(List<RouterPlan> routers) {
      int[] stores =
          IntStream.range(0, routers.size()).filter(at -> routers.get(at).capacity() > 0).toArray();
      policySetups.forEach(
          (name, setup) -> {
            if (registry.policies().get(name) instanceof RunRequirement requirement) {
              requirement.check(setup, stores);
            }
          });
    }

    private Deployment deploy(String name) {
      Scheme scheme = scheme(name, scenario.origin("nodes"));
      try {
        return scheme.deploy(setUp(STRATEGIES, scheme.about()));
      } catch (BadInputException e) {
        throw e;
      } catch (RuntimeException | LinkageError e) {
        throw setUpFailure(name, e);
      }
    }

    private SchemeSetup setUp(String group, About about) {
      String kind = group.equals(STRATEGIES) ? "strategy" : "policy";
      String grade = about.grade().name().toLowerCase(Locale.ROOT);
      provenance.add(new Provenance(kind, about.name(), grade, about.citation()));
      return new SchemeSetup(
          experiment, map, new SchemeParameters(scenario, group, about), cache, notes);
    }

    /** The communities of the one scheme that has any, cut down to the routers that run it. */
    CommunityTable communityTable() {
      List<String> grouping =
          deployments.entrySet().stream()
              .filter(each -> !each.getValue().communities().isEmpty())
              .map(Map.Entry::getKey)
              .toList();
      if (grouping.size() > 1) {
        throw new BadInputException(
            "%s: only one strategy of a run may form communities, but %s do"
                .formatted(scenario.origin("nodes"), String.join(" and ", grouping)));
      }
      if (grouping.isEmpty()) {
        return new CommunityTable(map.routers(), List.of(), false);
      }
      String name = grouping.get(0);
      Deployment deployment = deployments.computeIfAbsent(name, this::deploy);
      try {
        List<Community> communities = new ArrayList<>();
        for (Community community : deployment.communities()) {
          communities.add(restricted(community, name));
        }
        return new CommunityTable(map.routers(), communities, deployment instanceof LedDeployment);
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw setUpFailure(name, e);
      }
    }

    /** One without any such router stays whole, so that the scheme's numbering holds. */
    private Community restricted(Community community, String strategy) {
      List<Integer> members =
          community.members().stream()
              .filter(router -> experiment.routers().get(router).strategy().equals(strategy))
              .toList();
      return members.isEmpty() ? community : new Community(members);
    }
  }

  private static RunFailure setUpFailure(String strategy, Throwable cause) {
    return new RunFailure(
        "strategy " + strategy + " failed in its set-up: " + cause + ActorFailure.where(cause),
        cause);
  }
}
