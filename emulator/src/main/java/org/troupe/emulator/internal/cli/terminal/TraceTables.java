package org.troupe.emulator.internal.cli.terminal;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.troupe.monitoring.internal.format.Csv;
import org.troupe.monitoring.internal.format.Numbers;
import org.troupe.monitoring.internal.format.TextTable;
import org.troupe.scenarios.internal.scenario.TraceSummary;

/** What {@code troupe inspect} prints of a trace. */
public final class TraceTables {
  private static final String ABSENT = "not given";

  private TraceTables() {}

  public static String text(TraceSummary trace) {
    boolean timed = !Double.isNaN(trace.spanS());
    TextTable figures =
        new TextTable()
            .row("format", trace.format())
            .row("requests", Numbers.count(trace.requests()))
            .row("names", Numbers.count(trace.names()))
            .row("users", count(trace.users()))
            .row("span", timed ? Numbers.significant(trace.spanS(), 4) + " s" : ABSENT)
            .row(
                "rate",
                trace.spanS() > 0 ? Numbers.significant(trace.rate(), 4) + " a second" : ABSENT)
            .row("bytes", count(trace.bytes()))
            .row("unique bytes", count(trace.uniqueBytes()))
            .row("asked for once", Numbers.fixed(100 * trace.onceShare(), 1) + "% of the names")
            .row("Zipf exponent", Numbers.fixed(trace.zipfAlpha(), 2));
    return new TextTable().row(trace.file()).text("") + figures.text("  ");
  }

  private static String count(@Nullable Number count) {
    return count == null ? ABSENT : Numbers.count(count.longValue());
  }

  public static String csv(TraceSummary trace) {
    List<String> row =
        List.of(
            trace.file(),
            trace.format(),
            Long.toString(trace.requests()),
            Integer.toString(trace.names()),
            Objects.toString(trace.users(), ""),
            Numbers.exact(trace.spanS()),
            Numbers.exact(trace.rate()),
            Objects.toString(trace.bytes(), ""),
            Objects.toString(trace.uniqueBytes(), ""),
            Numbers.exact(trace.onceShare()),
            Numbers.exact(trace.zipfAlpha()));
    return "file,format,requests,names,users,span_s,rate,bytes,unique_bytes,once_share,zipf_alpha\n"
        + Csv.line(row);
  }
}
