package org.troupe.scenarios.internal.text;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.BadInputException;

/**
 * Reads the numbers of one file, whose decimal mark is a point or a comma throughout. "1,234" may
 * be a fraction or a thousand, so unless another number settles the mark, {@link #finish} refuses.
 */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,40}+([.,]\\d{0,60}+)?|[.,]\\d{1,60}+)([eE][+-]?\\d{1,3})?");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final char usualMark;
  private char mark;
  private boolean settled;
  private @Nullable BadInputException doubt;

  /** For a file whose cells stand between these separators. */
  public Decimals(Separator separator) {
    usualMark = separator == Separator.SEMICOLON ? ',' : '.';
  }

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** A finite number of either sign. {@code what} names it in messages. */
  public double signed(String text, String what, FileLine place) {
    double value = Double.parseDouble(withPoint(text, what, place));
    if (Double.isInfinite(value)) {
      throw place.error(what, text, "is too large");
    }
    return value + 0.0; // Turns -0 into 0.
  }

  /** A number from 0 to {@code max}. */
  public double upTo(double max, String text, String what, FileLine place) {
    double value = signed(text, what, place);
    if (value < 0) {
      throw place.error(what, text, "is negative");
    }
    if (value > max) {
      String limit = BigDecimal.valueOf(max).stripTrailingZeros().toPlainString();
      throw place.error(what, text, "is above the limit of " + limit);
    }
    return value;
  }

  /** A whole number that is not negative. */
  public int count(String text, String what, FileLine place) {
    double value = upTo(Integer.MAX_VALUE, text, what, place);
    if (value != Math.rint(value)) {
      throw place.error(what, text, "is not a whole number");
    }
    return (int) value;
  }

  /** A number with all of its digits. */
  public BigDecimal exact(String text, String what, FileLine place) {
    return new BigDecimal(withPoint(text, what, place));
  }

  private String withPoint(String text, String what, FileLine place) {
    if (!isNumber(text)) {
      throw text.isEmpty()
          ? place.error(what + " is missing")
          : place.error(what, text, "is not a number");
    }
    char used = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : 0;
    if (used == 0) {
      return text;
    }
    if (mark != 0 && used != mark) {
      throw place.error(
          what,
          text,
          "has another decimal mark than the numbers before it;"
              + " use one mark, and no thousands separators");
    }
    mark = used;
    settled = settled || used == usualMark || !THOUSANDS.matcher(text).matches();
    if (!settled && doubt == null) {
      doubt =
          place.error(
              what,
              text,
              "may be a fraction or thousands; write "
                  + text
                  + "0 or "
                  + text.replace(String.valueOf(used), ""));
    }
    return text.replace(',', '.');
  }

  /** Call after the last number. */
  public void finish() {
    if (!settled && doubt != null) {
      throw doubt;
    }
  }
}
