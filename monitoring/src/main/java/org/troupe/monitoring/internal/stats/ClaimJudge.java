package org.troupe.monitoring.internal.stats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.troupe.monitoring.internal.result.Metric;
import org.troupe.monitoring.internal.study.Cell;
import org.troupe.monitoring.internal.study.Claim;
import org.troupe.monitoring.internal.study.Point;
import org.troupe.monitoring.internal.study.Study;

/** Computes the verdicts on a paper's claims from paired runs. */
public final class ClaimJudge {
  /** A claimed gain counts as met from this share of it. */
  private static final double ENOUGH = 0.75;

  /** How to read a table of findings. */
  public static final String METHOD =
      "Each change is computed seed by seed, between runs that saw the same requests, and is given"
          + " as a mean with its 95% interval. A claimed gain is compared with the best case among"
          + " the points it covers. It holds if that case goes the claimed way beyond its interval"
          + " and its mean is at least three quarters of the figure; it is smaller if only the"
          + " direction holds, and fails if the change goes the other way. A claimed limit or order"
          + " is compared with the worst case: it holds if every interval is on the claimed side,"
          + " and fails if one is wholly on the other. Anything else is unclear. The intervals are"
          + " not widened for the number of comparisons.";

  /**
   * The verdict on a claim at one place.
   *
   * @param claimed the paper's figure, or NaN if it claims only a direction
   * @param decidedAt the best or worst case, which {@code ours} measures
   */
  public record Finding(
      Claim claim,
      String where,
      double claimed,
      Estimate ours,
      String decidedAt,
      Verdict verdict) {}

  private final Study study;
  private final StudyResults results;

  public ClaimJudge(Study study, StudyResults results) {
    this.study = study;
    this.results = results;
  }

  /** The verdicts on all claims. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (Claim claim : study.claims()) {
      study.cells(claim.each()).forEach(place -> findings.add(judge(claim, place)));
    }
    return findings;
  }

  private Finding judge(Claim claim, Cell place) {
    double claimed = claimed(claim, place).orElse(Double.NaN);
    Finding notRun =
        new Finding(claim, study.describe(place), claimed, Estimate.of(), "", Verdict.NOT_RUN);
    List<Finding> cases = cases(notRun, place);
    if (cases.stream().anyMatch(one -> one.ours().runs() == 0)) {
      return notRun;
    }
    double towardsClaim = direction(claim, claimed);
    Comparator<Finding> worstFirst =
        Comparator.comparingDouble(one -> towardsClaim * one.ours().mean());
    if (claim.test() == Claim.Test.REACHES) {
      return cases.stream().max(worstFirst).orElse(notRun);
    }
    return cases.stream()
        .min(Comparator.comparing(Finding::verdict).reversed().thenComparing(worstFirst))
        .orElse(notRun);
  }

  private List<Finding> cases(Finding template, Cell place) {
    Claim claim = template.claim();
    Metric metric = Metric.named(claim.metric()).orElseThrow();
    List<Cell> rivals = study.cells(claim.against());
    List<Finding> cases = new ArrayList<>();
    for (Cell within : study.cells(claim.over())) {
      Point subject = study.point(place.with(within));
      for (Cell rival : rivals) {
        Point baseline = study.point(place.with(within).with(rival));
        if (!baseline.equals(subject)) {
          Estimate change =
              results.paired(
                  subject,
                  baseline,
                  metric,
                  (a, b) -> 100 * (claim.inPoints() ? a - b : (a - b) / b));
          String decidedAt = study.describe(rivals.size() > 1 ? within.with(rival) : within);
          Verdict verdict = verdict(claim, template.claimed(), change);
          cases.add(
              new Finding(claim, template.where(), template.claimed(), change, decidedAt, verdict));
        }
      }
    }
    return cases;
  }

  private static OptionalDouble claimed(Claim claim, Cell place) {
    return claim.claimed().entrySet().stream()
        .filter(figure -> place.levels().containsValue(figure.getKey()))
        .mapToDouble(figure -> figure.getValue())
        .findFirst();
  }

  private static double direction(Claim claim, double claimed) {
    return switch (claim.test()) {
      case REACHES -> Math.signum(claimed);
      case ABOVE -> 1;
      case BELOW -> -1;
    };
  }

  private static Verdict verdict(Claim claim, double claimed, Estimate change) {
    boolean gain = claim.test() == Claim.Test.REACHES;
    double line = gain || Double.isNaN(claimed) ? 0 : claimed;
    double margin = direction(claim, claimed) * (change.mean() - line);
    if (margin > change.ci95()) {
      return gain && margin < ENOUGH * Math.abs(claimed) ? Verdict.SMALLER : Verdict.HOLDS;
    }
    return margin < -change.ci95() ? Verdict.FAILS : Verdict.UNCLEAR;
  }
}
