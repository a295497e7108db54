package org.troupe.emulator.internal.observe.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.topology.model.Network;

/** Numbers and names as ndnSIM's tracers print them. */
final class NdnSimText {
  private static final int DIGITS = 6;
  private static final int LEAST_PLAIN_EXPONENT = -4;
  private static final MathContext PRECISION = new MathContext(DIGITS, RoundingMode.HALF_EVEN);

  private NdnSimText() {}

  /** As a C++ stream does: six significant digits, and an exponent only where it is shorter. */
  static String real(double value) {
    if (value == (int) value && value < 1e6) {
      return Integer.toString((int) value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(PRECISION).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= LEAST_PLAIN_EXPONENT && exponent < DIGITS) {
      return rounded.toPlainString();
    }
    int size = Math.abs(exponent);
    String mantissa = rounded.scaleByPowerOfTen(-exponent).toPlainString();
    return mantissa + (exponent < 0 ? "e-" : "e+") + (size < 10 ? "0" : "") + size;
  }

  static String seconds(long nanos) {
    return real(Nanos.toSeconds(nanos));
  }

  /** The nodes' ids, without what R's {@code read.table} takes for a break, quote or comment. */
  static List<String> names(Network network) {
    return network.nodes().stream()
        .map(node -> node.id().replaceAll("[\\h\\v#'\"]|^[=+@]", "_"))
        .toList();
  }
}
