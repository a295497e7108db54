package org.troupe.scenarios.internal.workload.trace.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.text.FileLine;
import org.troupe.scenarios.internal.text.Lines;
import org.troupe.scenarios.internal.text.Separator;
import org.troupe.scenarios.internal.workload.trace.columns.ColumnChoice;
import org.troupe.scenarios.internal.workload.trace.columns.Columns;
import org.troupe.scenarios.internal.workload.trace.columns.Heading;

/** The requests of a web server's common or combined log, or of Squid's own. */
final class LogRows extends CellRows {
  private static final Pattern ACCESS =
      Pattern.compile(
          "(?:(?<site>[^\\h\\[]++)\\h++(?=[^\\h\\[]++\\h++-\\h++[^\\h\\[]++\\h++\\[))?"
              + "(?<client>[^\\h\\[,]++)[^\\[]*+\\[(?<time>\\d[^]]{9,40}+)]\\h++"
              + "\"(?<request>.*?)\"\\h++(?<status>\\d{3}|-)\\h++(?<bytes>\\d++|-)(?!\\S)",
          Pattern.DOTALL);
  private static final Pattern SQUID =
      Pattern.compile(
          "(?<time>\\d++(?:\\.\\d++)?)\\h++-?\\d++\\h++(?<client>\\S++)\\h++"
              + "[A-Z_]++(?::\\w++)?/(?<status>\\d{1,3}+)\\h++(?<bytes>\\d++)\\h++"
              + "(?<request>\\S++\\h++\\S++)");
  private static final Pattern REQUEST =
      Pattern.compile("(?:([A-Za-z_-]++)\\h++|(?=/))(\\S.*?)(?:\\hHTTP/[\\d.]*+)?", Pattern.DOTALL);
  private static final List<Heading> FIELDS =
      Stream.of("time", "client", "url", "bytes").map(Heading::of).toList();

  private final TraceFormat format;
  private final Lines lines;
  private long withoutUrl;
  private long unusual;

  private LogRows(Path file, TraceFormat format, ColumnChoice columns, TraceTimes times) {
    super(columns, Separator.SPACES, times);
    this.format = format;
    lines = new Lines(file, Long.MAX_VALUE);
  }

  static Optional<TraceFormat> formatOf(String line) {
    return Stream.of(TraceFormat.ACCESS_LOG, TraceFormat.SQUID)
        .filter(format -> matcher(format, line).lookingAt())
        .findFirst();
  }

  private static Matcher matcher(TraceFormat format, String line) {
    return (format == TraceFormat.SQUID ? SQUID : ACCESS).matcher(Separator.trim(line));
  }

  static TraceFile file(Path file, TraceFormat format, Columns chosen) {
    var sample = new ColumnChoice.Sample(new FileLine(file, 1), FIELDS, List.of(), true);
    var columns = new ColumnChoice(sample, chosen);
    String note = "the trace is read as " + kind(format) + ", with each URL as a name";
    return file(format, columns, List.of(note), times -> new LogRows(file, format, columns, times));
  }

  private static String kind(TraceFormat format) {
    return format == TraceFormat.SQUID ? "a Squid log" : "an access log";
  }

  @Override
  @Nullable List<String> nextCells() {
    for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
      Matcher fields = matcher(format, line);
      if (!fields.lookingAt()) {
        throw lines.error(
            "%s is no line of %s; remove it, or start it with #"
                .formatted(FileLine.quote(line), kind(format)));
      }
      Matcher request = REQUEST.matcher(fields.group("request").strip());
      if (request.matches()) {
        return cells(
            fields, Objects.requireNonNullElse(request.group(1), "GET"), request.group(2).strip());
      }
      withoutUrl++;
    }
    return null;
  }

  private List<String> cells(Matcher fields, String method, String url) {
    String status = fields.group("status");
    boolean delivered = method.equals("GET") && status.startsWith("2");
    unusual += delivered || (method.equals("GET") && status.equals("304")) ? 0 : 1;
    String site = format == TraceFormat.SQUID ? null : fields.group("site");
    return List.of(
        fields.group("time"),
        fields.group("client"),
        site == null || site.endsWith(",") ? url : site + url,
        status.equals("304") ? "-" : fields.group("bytes"));
  }

  @Override
  FileLine place() {
    return lines.place();
  }

  @Override
  List<String> textNotes() {
    List<String> notes = new ArrayList<>(TableRows.notesOf(lines));
    if (withoutUrl > 0) {
      notes.add("lines of the log without a URL, skipped: " + withoutUrl);
    }
    if (unusual > 0) {
      notes.add(
          "requests of the log that are no successful GET, replayed like the others: " + unusual);
    }
    return notes;
  }

  @Override
  public void close() {
    lines.close();
  }
}
