package org.troupe.strategies.internal.scheme.pepc;

import java.time.Duration;
import java.util.List;
import org.troupe.api.Parameter;
import org.troupe.api.Setup;

/**
 * The constants that PePC and CPePC share, under the paper's names.
 *
 * @param period T, in nanoseconds
 * @param expiry the silent periods after which a PTable entry is dropped; 0 for never
 */
public record PepcParameters(
    double rho1,
    double rho2,
    double pMax,
    Decay decay,
    double omega,
    long period,
    boolean redBeta,
    int expiry) {

  private static final Parameter<Double> RHO1 =
      Parameter.number("rho1", 0.2, 0, 1, "Below this average occupancy, admit every name");
  private static final Parameter<Double> RHO2 =
      Parameter.number("rho2", 0.6, 0, 1, "From this average occupancy, admit only popular names");
  private static final Parameter<Double> P_MAX =
      Parameter.number("p-max", 1, 0, 1, "The relative popularity needed just below rho2");
  private static final Parameter<Double> LAMBDA =
      Parameter.number("lambda", 0.125, 0, 1, "The weight of past periods in a name's popularity");
  private static final Parameter<Double> OMEGA =
      Parameter.number("omega", 0.125, 0, 1, "The weight of the present in the average occupancy");
  private static final Parameter<Duration> PERIOD =
      Parameter.duration(
          "period",
          Duration.ofSeconds(10),
          Duration.ofMillis(1),
          "T: how often popularity is updated");
  private static final Parameter<Boolean> RED_BETA =
      Parameter.flag("red-beta", false, "Let beta count refusals, as in RED, and not admissions");
  private static final Parameter<Integer> EXPIRY =
      Parameter.integer(
          "expiry", 0, 0, 1_000_000, "Silent periods after which a PTable entry goes; 0 for never");

  public static final List<Parameter<?>> PARAMETERS =
      List.of(RHO1, RHO2, P_MAX, LAMBDA, OMEGA, PERIOD, RED_BETA, EXPIRY);

  /** The scenario's values. */
  public static PepcParameters of(Setup setup) {
    if (setup.get(RHO1) > setup.get(RHO2)) {
      throw setup.invalid(
          RHO1, "must be at most rho2 (" + setup.get(RHO2) + "), but is " + setup.get(RHO1));
    }
    return new PepcParameters(
        setup.get(RHO1),
        setup.get(RHO2),
        setup.get(P_MAX),
        new Decay(setup.get(LAMBDA)),
        setup.get(OMEGA),
        setup.get(PERIOD).toNanos(),
        setup.get(RED_BETA),
        setup.get(EXPIRY));
  }
}
