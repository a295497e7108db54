package org.troupe.monitoring.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final String NONE = "n/a";

  private Numbers() {}

  /** Text that reads back as the same number; empty for NaN. */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "";
  }

  /** The inverse of {@link #exact}. */
  public static double parse(String text) {
    return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
  }

  /** With thousands separators and this many decimals. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, "%,." + decimals + "f", value)
        : NONE;
  }

  /** With thousands separators. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** To about this many significant digits; whole digits are never rounded away. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value) || Math.abs(value) >= Math.pow(10, digits - 1.0)) {
      return fixed(value, 0);
    }
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** "1 router", "2 routers". */
  public static String counted(long count, String singular) {
    String plural =
        singular.endsWith("ty")
            ? singular.substring(0, singular.length() - 1) + "ies"
            : singular + "s";
    return count(count) + " " + (count == 1 ? singular : plural);
  }
}
