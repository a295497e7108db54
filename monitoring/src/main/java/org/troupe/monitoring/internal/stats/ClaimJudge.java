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
  /** Below this share of a claimed gain, a mean meets it only by the width of its interval. */
  private static final double ENOUGH = 0.75;

  /** How to read a table of findings. */
  public static final String METHOD =
      "Each change is computed seed by seed, between runs that saw the same requests, and is given"
          + " as a mean with its 95% interval. A claimed gain is compared with the best case among"
          + " the points it covers. If that case goes the claimed way beyond its interval, the claim"
          + " holds when the interval reaches the figure and the mean is at least three quarters of"
          + " it, and is smaller when the whole interval falls short. It fails if the change goes"
          + " the other way. A claimed limit or order is compared with the worst case: it holds if"
          + " every interval is on the claimed side, and fails if one is wholly on the other."
          + " Anything else is unclear. A percentage is of the baseline's magnitude; where a seed's"
          + " baseline is zero, it is of the mean over all seeds. The intervals are not widened for"
          + " the number of comparisons.";

  /**
   * The verdict on a claim at one place.
   *
   * @param reading the variant of the scheme; variants exclude each other, so count each alone
   * @param claimed the paper's figure, or NaN if it claims only a direction
   * @param decidedAt the best or worst case, which {@code ours} measures
   */
  public record Finding(
      Claim claim,
      String reading,
      String where,
      double claimed,
      Estimate ours,
      String decidedAt,
      Verdict verdict) {}

  private record Case(Estimate change, String description, Verdict verdict) {
    static final Case NOT_RUN = new Case(Estimate.of(), "", Verdict.NOT_RUN);
  }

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
    Case deciding = deciding(claim, claimed, cases(claim, claimed, place));
    return new Finding(
        claim,
        reading(place),
        study.describe(place),
        claimed,
        deciding.change(),
        deciding.description(),
        deciding.verdict());
  }

  private static Case deciding(Claim claim, double claimed, List<Case> cases) {
    if (cases.stream().anyMatch(one -> one.change().runs() == 0)) {
      return Case.NOT_RUN;
    }
    double towardsClaim = direction(claim, claimed);
    Comparator<Case> worstFirst =
        Comparator.comparingDouble(one -> towardsClaim * one.change().mean());
    if (claim.test() == Claim.Test.REACHES) {
      return cases.stream().max(worstFirst).orElse(Case.NOT_RUN);
    }
    return cases.stream()
        .min(Comparator.comparing(Case::verdict).reversed().thenComparing(worstFirst))
        .orElse(Case.NOT_RUN);
  }

  private List<Case> cases(Claim claim, double claimed, Cell place) {
    Metric metric = Metric.named(claim.metric()).orElseThrow();
    List<Cell> rivals = study.cells(claim.against());
    List<Case> cases = new ArrayList<>();
    for (Cell within : study.cells(claim.over())) {
      Point subject = study.point(place.with(within));
      for (Cell rival : rivals) {
        Point baseline = study.point(place.with(within).with(rival));
        if (!baseline.equals(subject)) {
          var change = PairedChange.of(results, subject, baseline, metric, claim.inPoints());
          String at = study.describe(rivals.size() > 1 ? within.with(rival) : within);
          cases.add(
              new Case(
                  change.size(), (at + change.remark()).strip(), verdict(claim, claimed, change)));
        }
      }
    }
    return cases;
  }

  /** The variant of the paper's scheme that a place tests. */
  private String reading(Cell place) {
    return study
        .schemes()
        .map(schemes -> place.levels().getOrDefault(schemes.name(), schemes.standard()))
        .orElse("");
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

  private static Verdict verdict(Claim claim, double claimed, PairedChange change) {
    double direction = direction(claim, claimed);
    Estimate size = change.size();
    if (!Double.isFinite(size.mean())) {
      // Any change from nothing passes every percentage, so its sign alone decides.
      return side(change.points(), direction, 0);
    }
    if (claim.test() != Claim.Test.REACHES) {
      return side(size, direction, Double.isNaN(claimed) ? 0 : claimed);
    }
    Verdict ofDirection = side(size, direction, 0);
    if (ofDirection != Verdict.HOLDS) {
      return ofDirection;
    }
    if (side(size, direction, claimed) == Verdict.FAILS) {
      return Verdict.SMALLER;
    }
    return size.mean() / claimed >= ENOUGH ? Verdict.HOLDS : Verdict.UNCLEAR;
  }

  /** Whether the whole interval lies beyond a line, or wholly short of it. */
  private static Verdict side(Estimate change, double direction, double line) {
    double margin = direction * (change.mean() - line);
    if (margin > change.ci95()) {
      return Verdict.HOLDS;
    }
    return margin < -change.ci95() ? Verdict.FAILS : Verdict.UNCLEAR;
  }
}
