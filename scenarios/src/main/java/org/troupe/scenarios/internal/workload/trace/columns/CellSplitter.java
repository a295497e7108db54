package org.troupe.scenarios.internal.workload.trace.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.text.Lines;
import org.troupe.scenarios.internal.text.Separator;

/**
 * How a trace's rows fall into cells.
 *
 * @param rareMark what stands between them if it is none of the usual separators; else empty
 */
public record CellSplitter(Separator separator, String rareMark) {
  private static final List<String> RARE_MARKS = List.of("::", "\u0001", "\u001f", "^", "~", ":");
  private static final String MASK = "\uffff";
  private static final Pattern BRACKETS = Pattern.compile("\\h*+[(\\[][^()\\[\\]\"]*+[)\\]]");
  private static final Pattern COMMENT_START =
      Pattern.compile("^\\h*+#++(\\h*+(?i:fields|format|columns):)?");

  /** The first usual separator that splits most rows alike; a comma if none does. */
  static CellSplitter usual(List<String> rows) {
    return Stream.of(Separator.values())
        .map(separator -> new CellSplitter(separator, ""))
        .filter(splitter -> splitter.usualWidth(rows) > 1)
        .min(
            Comparator.comparingLong(
                splitter -> rows.stream().filter(row -> splitter.split(row).size() < 2).count()))
        .orElse(new CellSplitter(Separator.COMMA, ""));
  }

  /** A rare mark that splits all rows alike, but for a title. */
  static Optional<CellSplitter> rare(List<String> rows) {
    List<String> body = rows.subList(rows.size() > 2 ? 1 : 0, rows.size());
    return RARE_MARKS.stream()
        .map(mark -> new CellSplitter(Separator.TAB, mark))
        .filter(splitter -> splitter.usualWidth(body) > 1)
        .filter(
            splitter ->
                body.stream().map(row -> splitter.split(row).size()).distinct().count() == 1)
        .findFirst();
  }

  List<String> split(String line) {
    return separator.split(rareMark.isEmpty() ? line : line.replace(rareMark, "\t"));
  }

  public @Nullable List<String> nextRow(Lines lines) {
    if (rareMark.isEmpty()) {
      return separator.nextRow(lines);
    }
    String line = lines.nextContent();
    return line == null ? null : split(line);
  }

  /**
   * A header's cells. It may stand behind a {@code #}, and then have another separator than the
   * rows; what is in brackets belongs to the cell before it.
   */
  List<String> header(String line, int width) {
    String text = COMMENT_START.matcher(line).replaceFirst("");
    List<String> plain = split(text);
    String masked =
        BRACKETS
            .matcher(text)
            .replaceAll(
                found -> Matcher.quoteReplacement(found.group().replaceAll("[\\h,;|]", MASK)));
    Stream<CellSplitter> others =
        Separator.isComment(line)
            ? Stream.of(Separator.values()).map(other -> new CellSplitter(other, ""))
            : Stream.empty();
    return filled(plain) == width
        ? plain
        : Stream.concat(Stream.of(this), others)
            .map(splitter -> splitter.split(masked))
            .filter(cells -> filled(cells) == width)
            .map(cells -> cells.stream().map(cell -> cell.replace(MASK, " ").strip()).toList())
            .findFirst()
            .orElse(plain);
  }

  /** The median count of cells, a tie going to the wider. */
  int usualWidth(List<String> rows) {
    return rows.stream().mapToInt(row -> filled(split(row))).sorted().toArray()[rows.size() / 2];
  }

  /** The cells up to the last that holds something. */
  public static int filled(List<String> cells) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return end;
  }
}
