package org.troupe.strategies.internal.scheme.cpcache;

import java.time.Duration;
import java.util.List;
import org.troupe.api.About;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.NetworkMap;
import org.troupe.api.Parameter;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;

/** Cooperative popularity-based caching. */
public final class Cpcache implements Scheme {
  private record DesignationKey(int candidates) {}

  private static final Parameter<Double> THETA =
      Parameter.number(
          "theta",
          50,
          0,
          Double.POSITIVE_INFINITY,
          "The popularity at which a full edge router stores");
  private static final Parameter<Double> OMEGA =
      Parameter.number("omega", 0.125, 0, 1, "The weight of global against local popularity");
  private static final Parameter<Double> CANDIDATE_SHARE =
      Parameter.number(
          "candidate-share", 0.05, 0, 1, "Candidates for designated node, as a share of all nodes");
  private static final Parameter<Boolean> ROUND_UP =
      Parameter.flag("round-up", false, "Round the number of candidates up, not down");
  private static final Parameter<Integer> MAX_CANDIDATES =
      Parameter.integer(
          "max-candidates",
          16,
          1,
          1000,
          "A limit for large maps, since each Ask reaches every designated node");
  private static final Parameter<Boolean> COUNT_HITS =
      Parameter.flag("count-hits", true, "Count the requests that the edge router answers itself");
  private static final Parameter<Boolean> GLOBAL_INCLUDES_LOCAL =
      Parameter.flag(
          "global-includes-local",
          true,
          "Global popularity includes the asking region's own count");
  private static final Parameter<Duration> RESET =
      Parameter.duration(
          "reset",
          Duration.ZERO,
          Duration.ZERO,
          "The period at which counts are cleared; 0 is never, as in the paper");
  private static final Parameter<Duration> PATIENCE =
      Parameter.duration(
          "patience",
          Duration.ofSeconds(1),
          Duration.ofMillis(1),
          "How long a designated node waits for the others' counts");

  @Override
  public About about() {
    return About.of(
        "cpcache",
        "Inner routers store everything; a full edge router asks a designated node if a name is"
            + " popular",
        "Hubballi and Chaudhary, \"CPCache: cooperative popularity based caching for named data"
            + " networks\"",
        Grade.PRIMARY,
        THETA,
        OMEGA,
        CANDIDATE_SHARE,
        ROUND_UP,
        MAX_CANDIDATES,
        COUNT_HITS,
        GLOBAL_INCLUDES_LOCAL,
        RESET,
        PATIENCE);
  }

  @Override
  public Deployment deploy(Setup setup) {
    NetworkMap map = setup.map();
    int candidates = candidates(setup);
    Designation designation =
        setup.shared(
            new DesignationKey(candidates),
            Designation.class,
            () -> new Designation(map, candidates));
    if (designation.edgeRouters() == map.routers()) {
      setup.note(
          "cpcache designates routers without a consumer, but this map has none, so it takes"
              + " edge routers of highest degree, and every full router asks before it stores");
    }
    if (candidates > 1 && map.nodes() > Designation.EXACT_DIAMETER_UP_TO) {
      setup.note("cpcache spaces its designated nodes by an estimate of the map's diameter");
    }
    return new CpcacheDeployment(
        designation,
        setup.get(THETA),
        setup.get(OMEGA),
        setup.get(COUNT_HITS),
        setup.get(GLOBAL_INCLUDES_LOCAL),
        setup.get(RESET).toNanos(),
        setup.get(PATIENCE).toNanos());
  }

  @Override
  public List<Class<?>> wireTypes() {
    return List.of(CpcacheMessage.class);
  }

  private static int candidates(Setup setup) {
    double share = setup.get(CANDIDATE_SHARE) * setup.map().nodes();
    // The margin keeps a product such as 0.05 * 60 whole.
    int wanted = (int) (setup.get(ROUND_UP) ? Math.ceil(share - 1e-6) : share + 1e-6);
    int limit = setup.get(MAX_CANDIDATES);
    if (wanted > limit) {
      setup.note(
          "cpcache takes "
              + limit
              + " candidates for designated node, not "
              + wanted
              + "; strategies.cpcache.max-candidates raises the limit");
    }
    return Math.max(1, Math.min(wanted, limit));
  }
}
