package org.troupe.monitoring.internal.report.text;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.troupe.monitoring.internal.format.Numbers;
import org.troupe.monitoring.internal.format.TextTable;
import org.troupe.monitoring.internal.stats.ClaimJudge.Finding;
import org.troupe.monitoring.internal.stats.Verdict;

/** The verdicts on a paper's claims: in numbers for CSV, and in words for people. */
public record ClaimTables(List<Finding> findings) {

  public TextTable full() {
    return new TextTable(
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
  public TextTable readable() {
    List<List<String>> rows = new ArrayList<>();
    String previous = "";
    for (Finding f : findings) {
      String text = f.claim().text();
      rows.add(
          List.of(
              text.equals(previous) ? "" : text,
              f.where(),
              claimed(f),
              ours(f),
              f.verdict().word(),
              f.decidedAt()));
      previous = text;
    }
    return new TextTable(
        List.of("Claim", "Where", "Paper", "Troupe", "Verdict", "Deciding case"), rows);
  }

  /** "Verdicts: holds 12, fails 3.", or one such sentence for each reading of the paper. */
  public String tally() {
    Map<String, Map<Verdict, Integer>> byReading = new LinkedHashMap<>();
    for (Finding f : findings) {
      byReading
          .computeIfAbsent(f.reading(), reading -> new EnumMap<>(Verdict.class))
          .merge(f.verdict(), 1, Integer::sum);
    }
    List<String> sentences = new ArrayList<>();
    byReading.forEach(
        (reading, counts) -> {
          String start = byReading.size() > 1 ? "Verdicts on " + reading + ": " : "Verdicts: ";
          sentences.add(
              counts.entrySet().stream()
                  .map(count -> count.getKey().word() + " " + count.getValue())
                  .collect(Collectors.joining(", ", start, ".")));
        });
    return String.join(" ", sentences);
  }

  private static String ours(Finding f) {
    if (f.verdict() == Verdict.NOT_RUN) {
      return "";
    }
    if (Double.isFinite(f.ours().mean())) {
      return f.ours().signedText(1) + unit(f);
    }
    return f.ours().mean() > 0 ? "up from 0" : f.ours().mean() < 0 ? "down from 0" : "about 0";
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
