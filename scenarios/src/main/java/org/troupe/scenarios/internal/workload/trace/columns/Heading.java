package org.troupe.scenarios.internal.workload.trace.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's header, taken apart: "Time (ms)", "time_ms" and "timeMs" have one stem and one unit.
 *
 * @param stem the words outside brackets, joined, in lower case and without a unit at their end
 * @param remarks the other words, those of a row of units included
 */
public record Heading(String text, String stem, List<String> remarks) {
  public static final Heading NONE = new Heading("", "", List.of());

  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]++|(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Pattern JOINED_UNIT =
      Pattern.compile("^(time|timestamp|ts)(ms|us|ns|sec|seconds|millis)$");
  private static final Set<String> IDLE_WORDS =
      Set.of("in", "utc", "gmt", "unix", "epoch", "posix", "since", "start", "relative");

  public static Heading of(String text) {
    String outside = BRACKETS.matcher(text).replaceAll(" ");
    List<String> stem = new ArrayList<>(words(JOINED_UNIT.matcher(outside).replaceFirst("$1 $2")));
    List<String> remarks = new ArrayList<>();
    while (stem.size() > 1
        && !ColumnNames.isKnown(String.join("", stem))
        && isSuffix(stem.get(stem.size() - 1))) {
      remarks.add(stem.remove(stem.size() - 1));
    }
    BRACKETS.matcher(text).results().forEach(found -> remarks.addAll(words(found.group())));
    if (stem.isEmpty()) {
      return new Heading(text, String.join("", remarks), List.of());
    } else if (stem.size() == 1 && stem.get(0).length() > 1 && isUnit(stem.get(0))) {
      remarks.add(stem.get(0));
    }
    return new Heading(text, String.join("", stem), List.copyOf(remarks));
  }

  private static List<String> words(String text) {
    return WORD_BREAK
        .splitAsStream(text)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static boolean isSuffix(String word) {
    return word.equals("in") || word.equals("utc") || isUnit(word);
  }

  private static boolean isUnit(String word) {
    return TimeUnits.named(word).isPresent() || Sizes.unitNamed(word).isPresent();
  }

  /** Whether a cell holds a unit and nothing else, as "ms" or "[bytes]" does. */
  static boolean isUnitCell(String cell) {
    List<String> words = words(cell).stream().filter(word -> !IDLE_WORDS.contains(word)).toList();
    return words.size() == 1 && isUnit(words.get(0));
  }

  /** This heading with its cell of a row of units. */
  Heading above(String cell) {
    return new Heading(text, stem, Stream.concat(remarks.stream(), words(cell).stream()).toList());
  }

  public Optional<TimeUnits> timeUnit() {
    // "100 ns" is a unit of its own, not nanoseconds.
    boolean multiple = remarks.stream().anyMatch(word -> word.matches("10+"));
    return multiple
        ? Optional.empty()
        : remarks.stream().flatMap(word -> TimeUnits.named(word).stream()).findFirst();
  }

  Optional<Long> sizeUnit() {
    return remarks.stream().flatMap(word -> Sizes.unitNamed(word).stream()).findFirst();
  }

  /** Whether something stands where a unit would. */
  public boolean hasRemark() {
    return !IDLE_WORDS.containsAll(remarks);
  }
}
