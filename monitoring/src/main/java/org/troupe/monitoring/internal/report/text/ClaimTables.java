package org.troupe.monitoring.internal.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.troupe.monitoring.internal.format.Numbers;
import org.troupe.monitoring.internal.format.Table;
import org.troupe.monitoring.internal.stats.ClaimJudge.Finding;
import org.troupe.monitoring.internal.stats.Verdict;

/** The verdicts on a paper's claims: in numbers for CSV, and in words for people. */
public record ClaimTables(List<Finding> findings) {

  public Table full() {
    return new Table(
        List.of(
            "claim",
            "where",
            "metric",
            "unit",
            "claimed",
            "ours",
            "ours_ci95",
            "decided_at",
            "verdict"),
        findings.stream()
            .map(
                f ->
                    List.of(
                        f.claim().text(),
                        f.where(),
                        f.claim().metric(),
                        unit(f).strip(),
                        Numbers.exact(f.claimed()),
                        Numbers.exact(f.ours().mean()),
                        Numbers.exact(f.ours().ci95()),
                        f.decidedAt(),
                        f.verdict().word()))
            .toList());
  }

  /** A claim's text stands on its first row alone. */
  public Table readable() {
    List<List<String>> rows = new ArrayList<>();
    String previous = "";
    for (Finding f : findings) {
      String text = f.claim().text();
      String ours = f.verdict() == Verdict.NOT_RUN ? "" : f.ours().signedText(1) + unit(f);
      rows.add(
          List.of(
              text.equals(previous) ? "" : text,
              f.where(),
              claimed(f),
              ours,
              f.verdict().word(),
              f.decidedAt()));
      previous = text;
    }
    return new Table(
        List.of("Claim", "Where", "Paper", "Troupe", "Verdict", "Deciding case"), rows);
  }

  /** "12 holds, 3 fails". */
  public String tally() {
    return List.of(Verdict.values()).stream()
        .filter(verdict -> count(verdict) > 0)
        .map(verdict -> verdict.word() + " " + count(verdict))
        .collect(Collectors.joining(", ", "Verdicts: ", "."));
  }

  private long count(Verdict verdict) {
    return findings.stream().filter(f -> f.verdict() == verdict).count();
  }

  private static String claimed(Finding f) {
    String figure =
        Double.isNaN(f.claimed())
            ? "0"
            : (f.claimed() > 0 ? "+" : "") + Numbers.exact(f.claimed()) + unit(f);
    return switch (f.claim().test()) {
      case REACHES -> figure;
      case ABOVE -> "above " + figure;
      case BELOW -> "below " + figure;
    };
  }

  private static String unit(Finding f) {
    return f.claim().inPoints() ? " points" : "%";
  }
}
