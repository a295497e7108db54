package org.troupe.scenarios.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds what a user probably meant to type. */
public final class Suggestions {
  private static final int MOST_EDITS = 12;

  private Suggestions() {}

  /**
   * The candidate that is fewest edits away, the first on a tie. It is empty unless two thirds of
   * the word are right, or the word begins a candidate.
   */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    String typed = word.toLowerCase(Locale.ROOT);
    int allowed = Math.min(MOST_EDITS, Math.max(1, typed.length() / 3));
    String best = null;
    for (String candidate : candidates) {
      int edits =
          new DamerauLevenshteinDistance(allowed).apply(typed, candidate.toLowerCase(Locale.ROOT));
      if (edits == 0) {
        return Optional.of(candidate);
      }
      if (edits > 0) {
        best = candidate;
        allowed = edits - 1;
      }
    }
    if (best != null || typed.length() < 3) {
      return Optional.ofNullable(best);
    }
    return candidates.stream()
        .filter(candidate -> candidate.toLowerCase(Locale.ROOT).startsWith(typed))
        .findFirst();
  }

  /** The end of a message about an unknown word: the nearest candidate, else the first few. */
  public static String hint(String word, Collection<String> candidates) {
    return nearest(word, candidates)
        .map(near -> "; did you mean \"" + near + "\"?")
        .orElseGet(() -> someOf(candidates));
  }

  private static String someOf(Collection<String> candidates) {
    String some = String.join(", ", candidates.stream().limit(8).toList());
    return some.isEmpty() ? "" : "; there are: " + some + (candidates.size() > 8 ? ", ..." : "");
  }
}
