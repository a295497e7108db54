package org.troupe.scenarios.internal.workload.trace.columns;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.troupe.scenarios.internal.text.Decimals;
import org.troupe.scenarios.internal.text.FileLine;
import org.troupe.scenarios.internal.text.Separator;

/** Reads a column of object sizes, which may have units and thousands separators. */
public final class Sizes {
  private static final double LARGEST = 1e15;
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d)\\h*+(\\p{Alpha}{1,5})");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([,.'\u2019_\\h])\\d{3}(\\1\\d{3}){0,4}+([.,]\\d++)?");

  private final Decimals decimals;
  private final long unit;

  /** The point or comma that stands between thousands where nothing else tells; else empty. */
  private final String groupMark;

  public Sizes(Decimals decimals, Heading heading, List<String> sample, Separator separator) {
    this.decimals = decimals;
    unit = heading.sizeUnit().orElse(1L);
    groupMark =
        sample.stream()
            .flatMap(cell -> markShownBy(cell).stream())
            .findFirst()
            .orElse(
                unit > 1 && separator != Separator.COMMA
                    ? ""
                    : separator == Separator.SEMICOLON ? "." : ",");
  }

  static Optional<Long> unitNamed(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "b", "byte", "bytes", "octets" -> 1L;
          case "kb", "kbyte", "kbytes", "kilobytes" -> 1_000L;
          case "mb", "mbyte", "mbytes", "megabytes" -> 1_000_000L;
          case "gb", "gigabytes" -> 1_000_000_000L;
          case "kib" -> 1L << 10;
          case "mib" -> 1L << 20;
          case "gib" -> 1L << 30;
          default -> null;
        });
  }

  private Optional<String> markShownBy(String cell) {
    Matcher grouped = GROUPED.matcher(cell);
    if (!grouped.matches()) {
      boolean fraction = Decimals.isNumber(cell) && cell.matches(".*[.,].*");
      return fraction ? Optional.of(cell.contains(",") ? "." : ",") : Optional.empty();
    }
    // There are no fractions of a byte, but 500.000 may be 500.
    boolean certain = isCertain(grouped) || (unit == 1 && !cell.endsWith("000"));
    return certain ? Optional.of(grouped.group(1)) : Optional.empty();
  }

  private static boolean isCertain(Matcher grouped) {
    return grouped.group(2) != null || grouped.group(3) != null || !".,".contains(grouped.group(1));
  }

  public long read(String cell, FileLine place) {
    String number = cell;
    long factor = unit;
    if (Character.isLetter(cell.charAt(cell.length() - 1))) {
      Matcher parts = WITH_UNIT.matcher(cell);
      String word = parts.matches() ? parts.group(2).toLowerCase(Locale.ROOT) : "";
      factor =
          unitNamed(word).orElseThrow(() -> place.error("size", cell, "is not a number of bytes"));
      number = parts.group(1);
    }
    Matcher grouped = GROUPED.matcher(number);
    if (grouped.matches() && (isCertain(grouped) || grouped.group(1).equals(groupMark))) {
      number = number.replace(grouped.group(1), "");
    }
    double bytes = factor * decimals.upTo(LARGEST, number, "size", place);
    if (factor == 1 && bytes != Math.rint(bytes)) {
      throw place.error("size", cell, "is not a whole number");
    }
    return Math.round(bytes);
  }
}
