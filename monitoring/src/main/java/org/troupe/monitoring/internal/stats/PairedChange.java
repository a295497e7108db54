package org.troupe.monitoring.internal.stats;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.troupe.monitoring.internal.format.Numbers;
import org.troupe.monitoring.internal.result.Metric;
import org.troupe.monitoring.internal.study.Point;

/**
 * How a metric changes from a baseline's runs to a subject's, seed by seed.
 *
 * @param size the change in percent of the baseline's magnitude, or in points; infinite if the
 *     baseline is zero in every repeat and the subject is not
 * @param points the change in points, which has a sign even where a percentage has no value
 * @param remark what a reader must know of the repeats behind it, or nothing
 */
record PairedChange(Estimate size, Estimate points, String remark) {

  static PairedChange of(
      StudyResults results, Point subject, Point baseline, Metric metric, boolean inPoints) {
    Function<DoubleBinaryOperator, Estimate> paired =
        change -> results.paired(subject, baseline, metric, change);
    Estimate points = paired.apply((a, b) -> 100 * (a - b));
    int lacking = paired.apply((a, b) -> 0).runs() - points.runs();
    String remark = lacking == 0 ? "" : " (no value in " + Numbers.counted(lacking, "repeat") + ")";
    int zeros = paired.apply((a, b) -> b == 0 && Math.abs(a) > 0 ? 0 : Double.NaN).runs();
    if (inPoints) {
      return new PairedChange(points, points, remark);
    }
    if (zeros == 0) {
      return new PairedChange(
          paired.apply((a, b) -> a == b ? 0 : 100 * ((a - b) / Math.abs(b))), points, remark);
    }
    // A seed with a zero baseline has no percentage of its own, yet must count.
    double scale = paired.apply((a, b) -> Double.isNaN(a) ? a : Math.abs(b)).mean();
    return new PairedChange(
        new Estimate(points.mean() / scale, points.ci95() / scale, points.runs()),
        points,
        remark + " (zero baseline in " + Numbers.counted(zeros, "repeat") + ")");
  }
}
